import { ALL_BUILT_IN_METHODS } from '../../analysis/built-in-methods.ts';
import { sourceLoadedBy } from '../../analysis/imports.ts';
import type { MemberUse } from '../../analysis/member-uses.ts';
import { callTester, mayBeBuiltIn } from '../../analysis/method-uses.ts';
import type { Program } from '../../analysis/program.ts';
import { isFromOutside, type Values } from '../../analysis/stand-ins.ts';
import { assignmentIn, keyOf } from '../../analysis/value-flow.ts';
import type { Node } from '../../syntax/nodes.ts';
import { withoutTypes } from '../../syntax/shapes.ts';

/** To read one of these is to use it. Any other name, such as `next`, may be a field of the data. */
const READ = ['length', 'size', 'constructor', 'prototype', '__proto__'];

export const BUILT_IN_MEMBERS: readonly string[] = [...new Set([...READ, ...ALL_BUILT_IN_METHODS])];

/** The places where a member of a built-in value may be used, with its name. */
export function memberNeedsIn(program: Program): { name: string; node: MemberUse }[] {
  const getsCalled = callTester(program);
  return BUILT_IN_MEMBERS.flatMap((name) =>
    (program.memberUses.get(name) ?? [])
      .filter((use) => {
        const owners = program.values.ownersAt(use);
        const isCalled = getsCalled(use);
        const isOfBuiltIn =
          owners.length > 0 && owners.every(({ type }) => type === 'ArrayExpression');
        if (!isCalled && !isOfBuiltIn && !READ.includes(name) && !isOnPrototype(use, program))
          return false;
        return !isOwn(use, name, isCalled, program) && !isImported(use, program);
      })
      .map((node) => ({ name, node })),
  );
}

/** `xs['so' + 'rt']`, which could be any member. */
export function builtNamesIn(program: Program): Node[] {
  const getsCalled = callTester(program);
  return program.paths.flatMap(({ node }) =>
    node.type === 'MemberExpression' &&
    node.computed &&
    keyOf(node, program) === undefined &&
    isText(node.property, program) &&
    getsCalled(node) &&
    !program.values.of(node.object).some(({ type }) => type === 'ObjectExpression')
      ? node
      : [],
  );
}

function isOwn(use: MemberUse, name: string, isCalled: boolean, program: Program): boolean {
  const { values, definitions } = program;
  const known = values.ownersAt(use);
  const owners = known.length > 0 ? known : passedAs(use, program);
  if (name === 'constructor' || name === '__proto__') return false;
  if (name === 'prototype') return owners.length > 0 && !owners.some(isFromOutside);
  // `xs.length = 0` defines nothing.
  const holders = (definitions.members.get(name) ?? []).flatMap(({ holder, assigned }) =>
    assigned ? values.of(holder).filter(({ type }) => type !== 'ArrayExpression') : holder,
  );
  const has = (owner: Node): boolean =>
    (holders.includes(owner) && !isFromOutside(owner)) ||
    values.ownMember([owner], name).length > 0;
  if (owners.length > 0)
    return (
      owners.every((owner) => has(owner) || values.modules.isModule(owner)) ||
      (!isCalled && owners.every(({ type }) => type === 'ObjectExpression'))
    );
  // To define a `sort` somewhere does not make every `sort` one's own.
  return isCalled ? !mayBeBuiltIn(use, program) : holders.some((holder) => !isFromOutside(holder));
}

/** What the program's own calls give for the parameter that a member is taken from. */
function passedAs(use: MemberUse, program: Program): Values {
  const binding =
    use.type === 'MemberExpression' ? program.bindingOf(withoutTypes(use.object)) : undefined;
  const [declared] = binding?.kind === 'parameter' ? binding.declarations : [];
  if (!declared || !('params' in declared.node)) return [];
  const place = declared.node.params.findIndex((parameter) => parameter === declared.identifier);
  return [...program.calls.values()]
    .flat()
    .filter(({ kind, targets }) => kind.endsWith('call') && targets.includes(declared.node))
    .flatMap(({ site }) => ('arguments' in site ? (site.arguments[place] ?? []) : []))
    .flatMap(program.values.of);
}

/** A value from a file or package that was not read, or an instance of such a class. */
function isImported(use: MemberUse, program: Program): boolean {
  if (use.type !== 'MemberExpression' || !program.values.ownersAt(use).every(isFromOutside))
    return false;
  const seen = new Set<Node>();
  function comesFromImport(written: Node): boolean {
    const node = withoutTypes(written);
    if (seen.has(node)) return false;
    seen.add(node);
    if (node.type === 'NewExpression') return comesFromImport(node.callee);
    if (node.type === 'MemberExpression') return comesFromImport(node.object);
    if (sourceLoadedBy(node, program.fileOf(node))) return true;
    const binding = node.type === 'Identifier' ? program.bindingOf(node) : undefined;
    const value = binding?.declarations[0] && assignmentIn(binding.declarations[0].node)?.value;
    return binding?.kind === 'import' || (!!value && comesFromImport(value));
  }
  return comesFromImport(use.object);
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
