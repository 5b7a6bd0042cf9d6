import { memberName } from '../../analysis/definitions.ts';
import type { Node } from '../../syntax/nodes.ts';
import { binary, literal, not } from '../tree/build.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { ARRAY, isOnly, MAP, SET, STRING } from '../tree/kinds.ts';
import { contains } from '../tree/search.ts';

const OPPOSITES: Partial<Record<string, string>> = {
  ...{ '===': '!==', '!==': '===', '==': '!=', '!=': '==' },
  ...{ '<': '>=', '>=': '<', '>': '<=', '<=': '>', '&&': '||', '||': '&&' },
};

/** A test that holds exactly when the given one does not. `!(a < b)` is the last resort. */
export function negated(test: Node): Node {
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  if (test.type === 'Identifier' && test.isTotal) return binary(test, '===', literal(0));
  if (
    isSize(test) &&
    test.type === 'MemberExpression' &&
    isOnly(kindsOf(test.object), ARRAY | STRING | SET | MAP)
  )
    return binary(test, '===', literal(0));
  if (test.type !== 'BinaryExpression' && test.type !== 'LogicalExpression') return not(test);
  const { left, operator, right } = test;
  const opposite = OPPOSITES[operator];
  if (!opposite || isPartial(test)) return not(test);
  if (test.type === 'LogicalExpression') return binary(negated(left), opposite, negated(right));
  const asksIfEmpty =
    operator === '>' && isSize(left) && right.type === 'Literal' && right.value === 0;
  return binary(left, asksIfEmpty ? '===' : opposite, right);
}

/** Whether the opposite of a test can be written without `!(a < b)`. */
export function hasPlainOpposite(test: Node): boolean {
  return !contains(test, isPartial, ({ type }) => type !== 'LogicalExpression');
}

function isPartial(node: Node): boolean {
  return node.type === 'BinaryExpression' && /^[<>]=?$/.test(node.operator) && !node.isTotal;
}

function isSize(node: Node): boolean {
  return node.type === 'MemberExpression' && /^(length|size)$/.test(memberName(node) ?? '');
}
