import type { Node } from '../../syntax/nodes.ts';
import { hasPlainOpposite, negated } from '../simplify/negation.ts';
import { literal } from '../tree/build.ts';
import { isNew, isUntouched, mapChildren, withFields } from '../tree/edit.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { BOOLEAN } from '../tree/kinds.ts';

/** Writes more simply the expressions that the other passes put together. */
export function polish(body: Node[]): Node[] {
  return body.map(polished);
}

function polished(original: Node): Node {
  if (isUntouched(original)) return original;
  const node = mapChildren(original, polished);
  if (node.type === 'BinaryExpression')
    return sumOfIntegers(node.left, node.operator, node.right) ?? node;
  if (!isNew(node)) return node;
  switch (node.type) {
    case 'ArrayExpression':
      return withFields(node, {
        elements: node.elements.flatMap((each) => spreadParts(each, node) ?? [each]),
      });
    case 'ObjectExpression':
      return withFields(node, {
        properties: node.properties.flatMap((each) => spreadParts(each, node) ?? [each]),
      });
    case 'ConditionalExpression':
      return asTest(node.test, node.consequent, node.alternate) ?? node;
    default:
      return node;
  }
}

/** `0 + 1`, where a starting value has taken the place of its variable. */
function sumOfIntegers(left: Node, operator: string, right: Node): Node | undefined {
  const isInteger = (side: Node): boolean => side.type === 'Literal' && /^\d{1,6}$/.test(side.raw);
  const valueOf = (side: Node): number => ('value' in side ? Number(side.value) : NaN);
  return operator === '+' && isInteger(left) && isInteger(right)
    ? literal(valueOf(left) + valueOf(right))
    : undefined;
}

/** `[...[...found, a], b]` is `[...found, a, b]`. */
function spreadParts(part: Node | null, whole: Node): Node[] | undefined {
  const inner = part?.type === 'SpreadElement' && isNew(part) ? part.argument : undefined;
  if (inner?.type !== whole.type) return undefined;
  if (inner.type === 'ObjectExpression') return inner.properties;
  return inner.type === 'ArrayExpression' && inner.elements.every((each) => each !== null)
    ? inner.elements
    : undefined;
}

/** `n % 2 !== 0 ? false : true` is `n % 2 === 0`. */
function asTest(test: Node, yes: Node, no: Node): Node | undefined {
  if (yes.type !== 'Literal' || no.type !== 'Literal' || kindsOf(test) !== BOOLEAN)
    return undefined;
  if (yes.value === true && no.value === false) return test;
  return yes.value === false && no.value === true && hasPlainOpposite(test)
    ? negated(test)
    : undefined;
}
