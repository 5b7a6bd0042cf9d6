import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { isFresh } from '../../analysis/fresh-values.ts';
import { usesOfGlobal } from '../../analysis/global-uses.ts';
import { usesOfMethods } from '../../analysis/method-uses.ts';
import type { Program } from '../../analysis/program.ts';
import { isAssignment, type Reference } from '../../analysis/scope.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { Path } from '../../syntax/paths.ts';
import { isFunction, isTypeWrapper, withoutTypes } from '../../syntax/shapes.ts';
import { findingsAt, findingsThroughAliases } from '../findings.ts';
import { defineRule, ruleOf, type Rule } from '../rule.ts';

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

/** `permitFresh` lets a value be changed in the expression or the constructor that made it. */
export function mutationRule({
  permitFresh = false,
}: { permitFresh?: boolean | undefined } = {}): Rule {
  const wording = {
    name: 'mutation',
    description: 'changing an object or array',
    example: 'xs.push(1);',
    hint: 'Make a changed copy instead, such as `[...xs, x]` or `{ ...point, x: 1 }`.',
  };
  return ruleOf(wording, (region) => {
    const { program, purpose } = region;
    const counts = (changed: Node | undefined): boolean =>
      !permitFresh || !changed || !isFresh(changed, program);
    const methods = usesOfMethods(program, MUTATING_METHODS, purpose).filter((use) =>
      counts('object' in use ? use.object : undefined),
    );
    return {
      findings: [
        ...findingsAt(region, propertyWrites(program, counts)),
        ...findingsThroughAliases(region, [...methods, ...mutatingFunctions(program, counts)]),
      ],
    };
  });
}

/** Whether a change of this object is one that the rule is about. */
type Counts = (changed: Node | undefined) => boolean;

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

function propertyWrites(program: Program, counts: Counts): Node[] {
  return program.paths.flatMap((path) => {
    const { node } = path;
    const writer = node.type === 'MemberExpression' && writerOf(path);
    if (!writer || !counts(node.object)) return [];
    return isExport(node, path, program) || initialisesThis(node, path)
      ? []
      : withoutLoopBody(writer);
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

/** CommonJS has no other way to export. A later change of an export is a change like any other. */
function isExport({ object }: NodeOf<'MemberExpression'>, path: Path, program: Program): boolean {
  const isFree = (node: Node, name: string): boolean =>
    node.type === 'Identifier' && node.name === name && !program.bindingOf(node);
  const root = object.type === 'MemberExpression' ? object.object : object;
  const writer = path.parent?.node;
  const isPlain = writer?.type === 'AssignmentExpression' && writer.operator === '=';
  return isPlain && (isFree(object, 'exports') || isFree(root, 'module')) && runsOnLoading(path);
}

/** At the top level, or in a function that is called on the spot. */
function runsOnLoading({ node, parent, key }: Path): boolean {
  return !parent || ((!isFunction(node) || key === 'callee') && runsOnLoading(parent));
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
function mutatingFunctions(program: Program, counts: Counts): Node[] {
  return MUTATING_FUNCTIONS.flatMap((names) => usesOfGlobal(program, names)).filter((use) => {
    const call = program.parentOf(use);
    const target = call?.type === 'CallExpression' && call.callee === use && call.arguments[0];
    return (
      !target || (!/^(Object|Array)Expression$/.test(withoutTypes(target).type) && counts(target))
    );
  });
}
