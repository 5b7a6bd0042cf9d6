import { ALL_BUILT_IN_METHODS } from '../../analysis/built-in-methods.ts';
import { freeNamesOf } from '../../analysis/global-uses.ts';
import type { MemberUse } from '../../analysis/member-uses.ts';
import { callTester } from '../../analysis/method-uses.ts';
import type { Program } from '../../analysis/program.ts';
import { assignmentIn, keyOf } from '../../analysis/value-flow.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { withoutTypes } from '../../syntax/shapes.ts';
import { isOwnMember, isUsedAsList } from './own-members.ts';

/** To read one of these is to use it. Any other name, such as `next`, may be a field of the data. */
const READ = ['length', 'constructor', 'prototype', '__proto__'];

export const BUILT_IN_MEMBERS: readonly string[] = [
  ...new Set([...READ, 'size', ...ALL_BUILT_IN_METHODS]),
];

/** The places where a member of a built-in value may be used, with its name. */
export function memberNeedsIn(program: Program): { name: string; node: Node }[] {
  const getsCalled = callTester(program);
  const hasCollections = ['Map', 'Set'].some((name) => freeNamesOf(program).has(name));
  const written = BUILT_IN_MEMBERS.flatMap((name) =>
    (program.memberUses.get(name) ?? [])
      .filter((use) => {
        const isCalled = getsCalled(use);
        const isUsed =
          name === 'size'
            ? hasCollections
            : isCalled || READ.includes(name) || isTakenFromList(use, program);
        return isUsed && !isOwnMember(use, name, isCalled, program);
      })
      .map((node) => ({ name, node })),
  );
  // `call(xs, 'sort')`, where `call` does `list[name]()`.
  const quoted = (calledByComputedName(program).length > 0 ? program.paths : []).flatMap(
    ({ node }) =>
      node.type === 'Literal' &&
      typeof node.value === 'string' &&
      ALL_BUILT_IN_METHODS.has(node.value)
        ? { name: node.value, node }
        : [],
  );
  return [...written, ...quoted];
}

/** `xs['so' + 'rt']`, which could be any member. */
export function builtNamesIn(program: Program): Node[] {
  return calledByComputedName(program).filter(({ property }) => isText(property, program));
}

function calledByComputedName(program: Program): NodeOf<'MemberExpression'>[] {
  const getsCalled = callTester(program);
  return program.paths.flatMap(({ node }) =>
    node.type === 'MemberExpression' &&
    node.computed &&
    keyOf(node, program) === undefined &&
    (getsCalled(node) || isMovedWithin(node, program)) &&
    !program.values.of(node.object).some(({ type }) => type === 'ObjectExpression')
      ? node
      : [],
  );
}

function isTakenFromList(use: MemberUse, program: Program): boolean {
  const owners = program.values.ownersAt(use);
  const isOfArray = owners.length > 0 && owners.every(({ type }) => type === 'ArrayExpression');
  return (
    isOfArray ||
    isOnPrototype(use, program) ||
    isUsedAsList(use, program) ||
    isMovedWithin(use, program)
  );
}

/** `xs.order = xs.sort`, where `xs.order` is then called. */
function isMovedWithin(use: MemberUse, program: Program): boolean {
  const { target, value } = assignmentIn(program.parentOf(use) ?? use) ?? {};
  if (value !== use || target?.type !== 'MemberExpression') return false;
  return (program.memberUses.get(keyOf(target, program) ?? '') ?? []).some(callTester(program));
}

function isOnPrototype(use: MemberUse, program: Program): boolean {
  const owner = use.type === 'MemberExpression' ? withoutTypes(use.object) : undefined;
  return owner?.type === 'MemberExpression' && keyOf(owner, program) === 'prototype';
}

function isText(written: Node, program: Program, seen = new Set<Node>()): boolean {
  const node = withoutTypes(written);
  if (seen.has(node)) return false;
  seen.add(node);
  const isAny = (parts: Node[]): boolean => parts.some((part) => isText(part, program, seen));
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string';
    case 'TemplateLiteral':
      return true;
    case 'ArrayExpression':
      return isAny(node.elements.filter((item) => item !== null));
    case 'CallExpression':
      return node.callee.type === 'MemberExpression' && isAny([node.callee.object]);
    case 'BinaryExpression':
      return node.operator === '+' && isAny([node.left, node.right]);
    case 'ConditionalExpression':
      return isAny([node.consequent, node.alternate]);
    case 'Identifier': {
      const writers = program.bindingOf(node)?.references.flatMap(({ writer }) => writer ?? []);
      return isAny((writers ?? []).flatMap((writer) => assignmentIn(writer)?.value ?? []));
    }
    default:
      return false;
  }
}
