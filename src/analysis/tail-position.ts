import type { Node } from '../syntax/nodes.ts';
import type { Path } from '../syntax/paths.ts';
import { isFunction, isTypeWrapper } from '../syntax/shapes.ts';

/**
 * Whether a function has nothing left to do after this expression, by the language's rules for
 * tail calls. Only the need for strict mode is left out, as it says nothing of the code's shape.
 */
export function isInTailPosition({ node, parent, key }: Path): boolean {
  if (!parent) return false;
  const outer = parent.node;
  if (outer.type === 'ReturnStatement') return leavesAtOnce(parent);
  if (outer.type === 'ArrowFunctionExpression') return key === 'body' && !outer.async;
  const isLast =
    isTypeWrapper(outer) ||
    outer.type === 'ChainExpression' ||
    (outer.type === 'ConditionalExpression' && key !== 'test') ||
    (outer.type === 'LogicalExpression' && key === 'right') ||
    (outer.type === 'SequenceExpression' && outer.expressions.at(-1) === node);
  return isLast && isInTailPosition(parent);
}

function leavesAtOnce({ node, parent, key }: Path): boolean {
  if (!parent) return false;
  const outer = parent.node;
  if (isFunction(outer)) return !outer.async && !outer.generator;
  // A handler or a `finally` still waits, an iterator has to be closed, or a resource disposed of.
  const waits =
    (outer.type === 'TryStatement' && node !== (outer.finalizer ?? outer.handler)) ||
    (outer.type === 'ForOfStatement' && key === 'body') ||
    (outer.type === 'BlockStatement' && firstResourceIn(outer.body) < node.start);
  return !waits && leavesAtOnce(parent);
}

const firstResources = new WeakMap<Node[], number>();

function firstResourceIn(statements: Node[]): number {
  let start = firstResources.get(statements);
  if (start === undefined) {
    const first = statements.find((s) => s.type === 'VariableDeclaration' && s.kind === 'using');
    firstResources.set(statements, (start = first?.start ?? Infinity));
  }
  return start;
}
