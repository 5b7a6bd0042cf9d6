import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isParenthesised } from '../../syntax/parentheses.ts';
import { forEachChild } from '../../syntax/walk.ts';

/* TypeScript reads `f(a < b, c > (d))` as a call of `a` with the type arguments `b` and `c`. */

const OPERATION = /^(Binary|Logical|Conditional)Expression$/;

/** Whether a `<` or `>` of an expression could pair up with one beside the expression. */
export function hasAngleBracket(node: Node): boolean {
  return OPERATION.test(node.type) && angleBracketsIn(node).length > 0;
}

/**
 * Whether a `<` is followed by a `>` that could close it. Parsing cannot settle this: `tsc` also
 * takes `a << b, c >> (d)` and `a < b!, c > (d)` for calls, and Babel does not.
 */
export function mayPairAngleBrackets(printed: Node, text: string): boolean {
  const operations = angleBracketsIn(printed);
  const opening = operations.findIndex(({ operator }) => operator.startsWith('<'));
  const closes = ({ operator, left, right }: NodeOf<'BinaryExpression'>): boolean =>
    operator.startsWith('>') && />[ \t]*[(`/\r\n]/.test(text.slice(left.end, right.start + 1));
  return opening >= 0 && operations.slice(opening + 1).some(closes);
}

/** In the order of their operators, and outside any parentheses or brackets within the node. */
function angleBracketsIn(node: Node): NodeOf<'BinaryExpression'>[] {
  const found: NodeOf<'BinaryExpression'>[] = [];
  const visit = (part: Node): void => {
    if (isParenthesised(part) || !OPERATION.test(part.type)) return;
    if (part.type === 'BinaryExpression' && /^(<+|>+)$/.test(part.operator)) found.push(part);
    forEachChild(part, visit);
  };
  if (node.type === 'BinaryExpression' && /^(<+|>+)$/.test(node.operator)) found.push(node);
  forEachChild(node, visit);
  return found.sort((a, b) => a.left.end - b.left.end);
}
