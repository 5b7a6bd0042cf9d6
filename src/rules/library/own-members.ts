import { sourceLoadedBy } from '../../analysis/imports.ts';
import type { MemberUse } from '../../analysis/member-uses.ts';
import { mayBeBuiltIn } from '../../analysis/method-uses.ts';
import type { Program } from '../../analysis/program.ts';
import { isFromOutside, type Values } from '../../analysis/stand-ins.ts';
import { assignmentIn, keyOf } from '../../analysis/value-flow.ts';
import type { Node } from '../../syntax/nodes.ts';
import { ancestorsOf } from '../../syntax/paths.ts';
import { isClass, staticName, withoutTypes } from '../../syntax/shapes.ts';
import { fieldOf, isNode } from '../../syntax/walk.ts';

/** Whether a member that has a built-in's name is the program's own, or an imported one. */
export function isOwnMember(
  use: MemberUse,
  name: string,
  isCalled: boolean,
  program: Program,
): boolean {
  if (name === 'constructor' || name === '__proto__') return false;
  if (isImported(use, program)) return true;
  const { values } = program;
  const owners = [...values.ownersAt(use), ...passedAs(use, program)];
  if (name === 'prototype') return owners.length > 0 && !owners.some(isFromOutside);
  const holders = holdersOf(name, program);
  if (owners.length > 0) {
    return owners.every(
      (owner) =>
        owner.type !== 'ArrayExpression' &&
        (holders.includes(owner) ||
          values.ownMember([owner], name).length > 0 ||
          values.modules.isModule(owner) ||
          (!isCalled && owner.type === 'ObjectExpression')),
    );
  }
  if (!mayBeBuiltIn(use, program)) return true;
  // Nothing shows what the value is. An unused `{ sort() {} }` does not make every `sort` one's own.
  const isDefined = holders.some((holder) => isUsed(holder, program)) || isInOwnType(name, program);
  return isDefined && !isUsedAsList(use, program);
}

/** Whether the variable that the member is taken from is also indexed, spread or walked. */
export function isUsedAsList(use: MemberUse, program: Program): boolean {
  const binding =
    use.type === 'MemberExpression' ? program.bindingOf(withoutTypes(use.object)) : undefined;
  return (binding?.references ?? []).some(({ identifier }) => {
    const { parent, key } = program.pathOf(identifier) ?? {};
    const node = parent?.node;
    if (node?.type === 'MemberExpression' && key === 'object')
      return node.computed && !/^\D/.test(keyOf(node, program) ?? '');
    return (
      (node?.type === 'SpreadElement' && parent?.key !== 'properties') ||
      (node?.type === 'ForOfStatement' && key === 'right')
    );
  });
}

/** The classes and objects that define it. `xs.length = 0` defines nothing. */
function holdersOf(name: string, { definitions, values }: Program): Node[] {
  return (definitions.members.get(name) ?? [])
    .flatMap(({ holder, assigned }) => (assigned ? values.of(holder) : holder))
    .filter((holder) => holder.type !== 'ArrayExpression' && !isFromOutside(holder));
}

function isUsed(holder: Node, program: Program): boolean {
  const parent = program.parentOf(holder);
  const binding = parent && 'id' in parent && parent.id ? program.bindingOf(parent.id) : undefined;
  const isRead = binding?.references.some(({ access }) => access === 'read');
  return holder.type !== 'ObjectExpression' || !binding || binding.exported || !!isRead;
}

function isInOwnType(name: string, program: Program): boolean {
  const names = program.once(isInOwnType, () =>
    program.paths.flatMap(({ node }) => {
      const key = /^TS(Property|Method)Signature$/.test(node.type) && fieldOf(node, 'key');
      return isNode(key) ? [staticName(key, false)] : [];
    }),
  );
  return names.includes(name);
}

/** What the program's own calls give for the parameter that a member is taken from. */
function passedAs(use: MemberUse, program: Program): Values {
  const binding =
    use.type === 'MemberExpression' ? program.bindingOf(withoutTypes(use.object)) : undefined;
  const [declared] = binding?.kind === 'parameter' ? binding.declarations : [];
  if (!declared || !('params' in declared.node)) return [];
  const place = declared.node.params.findIndex(
    (parameter) => (assignmentIn(parameter)?.target ?? parameter) === declared.identifier,
  );
  const calls = program.once(passedAs, () =>
    [...program.calls.values()].flat().filter(({ kind }) => kind.endsWith('call')),
  );
  return calls
    .filter(({ targets }) => targets.includes(declared.node))
    .flatMap(({ site }) => ('arguments' in site ? (site.arguments[place] ?? []) : []))
    .flatMap(program.values.of);
}

/** A value from a file or package that was not read, or one that such code made. */
function isImported(use: MemberUse, program: Program): boolean {
  const seen = new Set<Node>();
  function comesFromImport(written: Node | null | undefined): boolean {
    const node = written && withoutTypes(written);
    if (!node || seen.has(node)) return false;
    seen.add(node);
    if (node.type === 'ThisExpression' || node.type === 'Super') {
      const path = program.pathOf(node);
      return comesFromImport(path && ancestorsOf(path).find(isClass)?.superClass);
    }
    if (!program.values.of(node).every(isFromOutside)) return false;
    if (sourceLoadedBy(node, program.fileOf(node))) return true;
    if (node.type === 'MemberExpression') return comesFromImport(node.object);
    if ('callee' in node) return comesFromImport(node.callee);
    const binding = node.type === 'Identifier' ? program.bindingOf(node) : undefined;
    const [declared] = binding?.declarations ?? [];
    if (binding?.kind === 'import') return program.values.of(node).length > 0;
    return comesFromImport(declared && assignmentIn(declared.node)?.value);
  }
  return use.type === 'MemberExpression' && comesFromImport(use.object);
}
