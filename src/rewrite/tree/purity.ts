import { memberName } from '../../analysis/definitions.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isNew } from './edit.ts';
import { globalName, kindsOf } from './kinds-of.ts';
import { BIGINT, HARMLESS, isOnly } from './kinds.ts';
import { contains } from './search.ts';

const READING_FUNCTIONS = /^(Math|Number|String|BigInt|parseInt|parseFloat|isNaN)$/;
const READING_METHODS =
  /^(at|charAt|charCodeAt|concat|includes|indexOf|join|padEnd|padStart|repeat|slice|split|substring|toLowerCase|toString|toUpperCase|trim)$/;
const ACTS = /^(Assignment|Update|Await|Yield|New|Import|Class|TaggedTemplate)Expression$|^JSX/;

/** Whether an expression changes nothing, given that getters and `valueOf` do not. It may still throw. */
export function onlyReads(code: Node): boolean {
  return !contains(code, (node) => {
    if (node.type === 'CallExpression')
      return node.mayBeOwn === true || !isReadingFunction(node.callee);
    return ACTS.test(node.type) || (node.type === 'UnaryExpression' && node.operator === 'delete');
  });
}

function isReadingFunction(callee: Node): boolean {
  if (callee.type !== 'MemberExpression') return READING_FUNCTIONS.test(globalName(callee));
  const method = memberName(callee) ?? '';
  const owner = globalName(callee.object);
  return owner
    ? READING_FUNCTIONS.test(owner) && method !== 'random'
    : READING_METHODS.test(method);
}

/** `new Set()` */
export function isEmptyCollection(node: Node): boolean {
  return (
    node.type === 'NewExpression' &&
    node.arguments.length === 0 &&
    /^(Set|Map)$/.test(globalName(node.callee))
  );
}

/** `Math.floor(total / 10)`: given plain values, it is the same whenever it is worked out. */
export function isSteadyArithmetic(node: Node, holdsStill: (mention: Node) => boolean): boolean {
  const isSteady = (part: Node): boolean => isSteadyArithmetic(part, holdsStill);
  switch (node.type) {
    case 'Literal':
      return true;
    case 'Identifier':
      // The text of an array changes with the array.
      return (
        (node.settled === true || holdsStill(node)) && !isOnly(kindsOf(node), ~HARMLESS & ~BIGINT)
      );
    case 'BinaryExpression':
      return !/^in/.test(node.operator) && isSteady(node.left) && isSteady(node.right);
    case 'ArrayExpression':
      // Nothing changes an accumulator once the rewrite has made its next copy.
      return node.elements.every(
        (each) =>
          !!each &&
          (each.type === 'SpreadElement'
            ? isNew(each) && !!each.argument.variable?.accumulates && holdsStill(each.argument)
            : isSteady(each)),
      );
    case 'UnaryExpression':
      return node.operator !== 'delete' && isSteady(node.argument);
    case 'CallExpression': {
      const isMath =
        node.callee.type === 'MemberExpression' && globalName(node.callee.object) === 'Math';
      return isMath && isReadingFunction(node.callee) && node.arguments.every(isSteady);
    }
    default:
      return false;
  }
}
