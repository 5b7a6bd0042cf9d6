import type { Node } from '../../syntax/nodes.ts';
import { memberName } from '../../analysis/definitions.ts';
import { isNew } from './edit.ts';
import { globalName, kindsOf } from './kinds-of.ts';
import { BIGINT, isOnly, SAFE_OPERAND } from './kinds.ts';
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
export function isStableArithmetic(node: Node, isInvariant: (mention: Node) => boolean): boolean {
  const isStable = (part: Node): boolean => isStableArithmetic(part, isInvariant);
  switch (node.type) {
    case 'Literal':
      return true;
    case 'Identifier':
      // `items + ""` changes with the array's contents, even if `items` is a constant.
      return (
        (node.isConstantRead === true || isInvariant(node)) &&
        !isOnly(kindsOf(node), ~SAFE_OPERAND & ~BIGINT)
      );
    case 'BinaryExpression':
      return !/^in/.test(node.operator) && isStable(node.left) && isStable(node.right);
    case 'ArrayExpression':
      // Nothing changes an accumulator once the rewrite has made its next copy.
      return node.elements.every(
        (each) =>
          !!each &&
          (each.type === 'SpreadElement'
            ? isNew(each) && !!each.argument.variable?.accumulates && isInvariant(each.argument)
            : isStable(each)),
      );
    case 'UnaryExpression':
      return node.operator !== 'delete' && isStable(node.argument);
    case 'CallExpression': {
      const isMath =
        node.callee.type === 'MemberExpression' && globalName(node.callee.object) === 'Math';
      return isMath && isReadingFunction(node.callee) && node.arguments.every(isStable);
    }
    default:
      return false;
  }
}
