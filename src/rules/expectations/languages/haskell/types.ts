import type { Type } from '../../tree/terms.ts';
import type { SyntaxNode } from '../syntax-node.ts';

/** `a -> (b -> c)` has two parameters, as `a -> b -> c` has. */
export function typeOf(written: SyntaxNode | undefined): Type {
  const node = written && withoutParentheses(written);
  switch (node?.type) {
    case 'forall':
      return typeOf(node.field('type'));
    case 'context': {
      const { constraints = [], ...type } = typeOf(node.field('type'));
      const own = node.fields('context').flatMap(constraintsOf).map(printType);
      return { ...type, constraints: [...own, ...constraints] };
    }
    case 'function': {
      const { parameters = [], ...type } = typeOf(node.field('result'));
      return { ...type, parameters: [printType(node.field('parameter')), ...parameters] };
    }
    default:
      return { result: printType(node) };
  }
}

/** With the usual spacing, so that `(Int,[ a ])` and `(Int, [a])` are one type. */
export function printType(node: SyntaxNode | undefined): string {
  return (node ? wordsOf(withoutParentheses(node)) : [])
    .join(' ')
    .replace(/([([]) | ([)\],])/g, '$1$2');
}

function wordsOf(node: SyntaxNode): string[] {
  const isWord = node.children.length === 0 || node.type === 'qualified';
  return isWord ? [node.text] : node.children.flatMap(wordsOf);
}

function constraintsOf(node: SyntaxNode): readonly SyntaxNode[] {
  return node.type === 'tuple' ? node.namedChildren : [node];
}

function withoutParentheses(node: SyntaxNode): SyntaxNode {
  const [inner] = node.namedChildren;
  return node.type === 'parens' && inner ? withoutParentheses(inner) : node;
}
