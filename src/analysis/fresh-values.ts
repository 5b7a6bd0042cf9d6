import type { Node } from '../syntax/nodes.ts';
import { isFunction, withoutTypes } from '../syntax/shapes.ts';
import { mayBeBuiltIn } from './method-uses.ts';
import type { Program } from './program.ts';
import { globalPathOf, keyOf } from './value-flow.ts';

const COPIES =
  /^(concat|filter|flat|flatMap|map|match|slice|split|toReversed|toSorted|toSpliced|with)$/;
const MAKES =
  /^(Array|structuredClone|Array\.(from|of)|Object\.(create|entries|fromEntries|keys|values)|JSON\.parse)$/;
/** These give the very value that they change. */
const GIVES_RECEIVER = /^(add|copyWithin|fill|reverse|set|sort)$/;

/** Whether nothing else can see a value yet: its own expression made it, or the constructor around it. */
export function isFresh(expression: Node, program: Program): boolean {
  const node = withoutTypes(expression);
  switch (node.type) {
    case 'ArrayExpression':
    case 'ObjectExpression':
    case 'NewExpression':
      return true;
    case 'ChainExpression':
      return isFresh(node.expression, program);
    case 'ConditionalExpression':
      return isFresh(node.consequent, program) && isFresh(node.alternate, program);
    case 'CallExpression':
      return givesFresh(withoutTypes(node.callee), program);
    case 'ThisExpression':
      return constructorAround(node, program) !== undefined;
    case 'MemberExpression':
      return (
        node.object.type === 'ThisExpression' && isFreshField(node, keyOf(node, program), program)
      );
    default:
      return false;
  }
}

function givesFresh(callee: Node, program: Program): boolean {
  if (MAKES.test(globalPathOf(callee, program))) return true;
  if (callee.type !== 'MemberExpression') return false;
  const name = keyOf(callee, program) ?? '';
  return (
    mayBeBuiltIn(callee, program) &&
    (COPIES.test(name) || (GIVES_RECEIVER.test(name) && isFresh(callee.object, program)))
  );
}

/** `this.items`, in a constructor that is given no other value for it than a new one. */
function isFreshField(field: Node, name: string | undefined, program: Program): boolean {
  const constructor = constructorAround(field, program);
  const body = constructor && program.parentOf(constructor);
  const values = (program.definitions.members.get(name ?? '') ?? [])
    .filter(({ holder, value, assigned }) =>
      assigned
        ? constructorAround(holder, program) === constructor
        : holder === body && value.type !== 'TSTypeAnnotation',
    )
    .map(({ value }) => withoutTypes(value));
  return (
    !!constructor &&
    values.length > 0 &&
    values.every((value) => value.type !== 'MemberExpression' && isFresh(value, program))
  );
}

function constructorAround(node: Node, program: Program): Node | undefined {
  let path = program.pathOf(node);
  while (path && !isFunction(path.node)) path = path.parent;
  const method = path?.parent?.node;
  return method?.type === 'MethodDefinition' && method.kind === 'constructor' ? method : undefined;
}
