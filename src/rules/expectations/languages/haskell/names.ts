import type { SyntaxNode } from '../syntax-node.ts';

const WRAPPERS = ['prefix_id', 'infix_id', 'qualified'];

/** The name alone in `(+)`, `` `div` `` and `Map.empty`. */
export function bareName(node: SyntaxNode): SyntaxNode {
  const inner = WRAPPERS.includes(node.type) ? node.namedChildren.at(-1) : undefined;
  return inner ? bareName(inner) : node;
}

/** The grammar applies a function to one argument at a time: `f a b` gives `f`, `a` and `b`. */
export function spineOf(node: SyntaxNode): [head: SyntaxNode, ...arguments: SyntaxNode[]] {
  const head = node.type === 'apply' ? node.field('function') : undefined;
  return head ? [...spineOf(head), ...node.fields('argument')] : [node];
}
