import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { usesOfGlobal } from '../../analysis/global-uses.ts';
import { usesOfMethods } from '../../analysis/method-uses.ts';
import type { Node, NodeOf, Program } from '../../syntax/nodes.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import type { Path } from '../../syntax/paths.ts';
import { isAssignment, type Reference } from '../../analysis/scope.ts';
import { isFunction, isTypeWrapper, withoutTypes } from '../../syntax/shapes.ts';
import { valuesIn } from '../../analysis/values.ts';
import { defineRule } from '../rule.ts';

export const reassignment = defineRule({
  name: 'reassignment',
  description: 'giving a variable a new value',
  example: 'total = total + 1;',
  hint: 'Give the new value a name of its own with `const`, or pass it to a function.',
  find: ({ program }) =>
    scopesOf(program)
      .references.filter((reference) => isAssignment(reference) || redeclares(reference))
      .map(({ writer, identifier }) => withoutLoopBody(writer ?? identifier)),
});

export const mutation = defineRule({
  name: 'mutation',
  description: 'changing an object or array',
  example: 'xs.push(1);',
  hint: 'Make a changed copy instead, such as `[...xs, x]` or `{ ...point, x: 1 }`.',
  find: ({ program }) => [
    ...propertyWrites(program),
    ...mutatingMethods(program),
    ...mutatingFunctions(program),
  ],
});

/** A second `var x = …` assigns to the first. */
function redeclares({ access, binding, identifier }: Reference): boolean {
  if (access !== 'initialise' || !binding) return false;
  return binding.declarations[0]?.identifier !== identifier && binding.declarations.length > 1;
}

function withoutLoopBody(writer: Node): Node {
  return writer.type === 'ForOfStatement' || writer.type === 'ForInStatement'
    ? writer.left
    : writer;
}

function propertyWrites(program: Program): Node[] {
  return [...pathsOf(program).values()].flatMap((path) => {
    if (path.node.type !== 'MemberExpression') return [];
    const writer = writerOf(path);
    const isExempt = !writer || isExport(path.node, program) || initialisesThis(path.node, path);
    return isExempt ? [] : [withoutLoopBody(writer)];
  });
}

function writerOf({ parent, key }: Path): Node | undefined {
  if (!parent) return undefined;
  const { node } = parent;
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForOfStatement':
    case 'ForInStatement':
      return key === 'left' ? node : undefined;
    case 'UpdateExpression':
      return node;
    case 'UnaryExpression':
      return node.operator === 'delete' ? node : undefined;
    case 'AssignmentPattern':
    case 'Property':
      return key === 'left' || key === 'value' ? writerOf(parent) : undefined;
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
    case 'ChainExpression':
      return writerOf(parent);
    default:
      return isTypeWrapper(node) ? writerOf(parent) : undefined;
  }
}

/** CommonJS has no other way to export. */
function isExport({ object }: NodeOf<'MemberExpression'>, program: Program): boolean {
  const isFree = (node: Node, name: string): boolean =>
    node.type === 'Identifier' && node.name === name && !scopesOf(program).bindingOf(node);
  const root = object.type === 'MemberExpression' ? object.object : object;
  return isFree(object, 'exports') || isFree(root, 'module');
}

/** `this.x = x` in a constructor makes an object rather than changes one. */
function initialisesThis({ object }: NodeOf<'MemberExpression'>, path: Path): boolean {
  const writer = path.parent?.node;
  if (object.type !== 'ThisExpression') return false;
  if (writer?.type !== 'AssignmentExpression' || writer.operator !== '=') return false;
  let owner = path.parent;
  while (owner && !isFunction(owner.node)) owner = owner.parent;
  const method = owner?.parent?.node;
  return method?.type === 'MethodDefinition' && method.kind === 'constructor';
}

/** A method that the file defines, such as a vector's `add`, is judged by its body instead. */
function mutatingMethods(program: Program): Node[] {
  return usesOfMethods(program, MUTATING_METHODS).filter(
    (use) => !valuesIn(program).of(use).some(isFunction),
  );
}

const MUTATING_FUNCTIONS = [
  ['Object', 'assign'],
  ['Object', 'defineProperty'],
  ['Object', 'defineProperties'],
  ['Object', 'setPrototypeOf'],
  ['Reflect', 'defineProperty'],
  ['Reflect', 'deleteProperty'],
  ['Reflect', 'setPrototypeOf'],
];

/** `Object.assign({}, a)` makes a copy. */
function mutatingFunctions(program: Program): Node[] {
  return MUTATING_FUNCTIONS.flatMap((names) => usesOfGlobal(program, names)).filter((use) => {
    const call = pathsOf(program).get(use)?.parent?.node;
    const target = call?.type === 'CallExpression' && call.callee === use && call.arguments[0];
    return !target || !['ObjectExpression', 'ArrayExpression'].includes(withoutTypes(target).type);
  });
}
