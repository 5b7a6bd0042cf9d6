import type { Node } from '../syntax/nodes.ts';
import type { Path } from '../syntax/paths.ts';
import { isFunction, withoutTypes } from '../syntax/shapes.ts';
import { aliasesOf } from './aliases.ts';
import { BUILT_IN_METHODS, CALLBACK_METHODS } from './built-in-methods.ts';
import { memberName } from './definitions.ts';
import type { MemberUse } from './member-uses.ts';
import { certaintyOf } from './namesakes.ts';
import type { Program } from './program.ts';
import type { Purpose } from './region.ts';
import { keyOf, valueFollower } from './value-flow.ts';

/**
 * Where a member with one of these names is taken and called. A read of `options.sort` is not, and
 * neither is a module's function or the program's own method that has a built-in's name.
 */
export function usesOfMethods(
  program: Program,
  names: Iterable<string>,
  purpose: Purpose,
): MemberUse[] {
  const getsCalled = callTester(program);
  const isTaken = (use: MemberUse): boolean =>
    purpose === 'forbid' && holdsOnlyMethods(ownerOf(use, program));
  return [...names].flatMap((name) =>
    (program.memberUses.get(name) ?? []).filter(
      (use) =>
        (isTaken(use) || getsCalled(use) || isCalledElsewhere(use, program)) &&
        (!BUILT_IN_METHODS.has(name) || mayBeBuiltIn(use, program)),
    ),
  );
}

/** Whether a member is anything but a function of the program's, or of a module. */
export function mayBeBuiltIn(use: MemberUse, program: Program): boolean {
  const { values } = program;
  const owners = values.ownersAt(use);
  if (owners.length === 0)
    return use.type === 'Property' || certaintyOf(use, program, values) !== 'sure';
  const isModule = owners.some((owner) => values.modules.isModule(owner));
  return !isModule && !values.ownMember(owners, keyOf(use, program) ?? '').some(isFunction);
}

/** Returns a test for whether an expression's value is called, there or through a variable. */
export function callTester(program: Program): (node: Node) => boolean {
  const follow = valueFollower(program);
  return (node) => follow(node).some((place) => isCalled(program.pathOf(place), program));
}

/** `export const { sort } = []`, which only another file calls. */
function isCalledElsewhere(use: MemberUse, program: Program): boolean {
  if (program.files.length < 2 || !holdsOnlyMethods(ownerOf(use, program))) return false;
  return aliasesOf([use], program).some((alias) => isCalled(program.pathOf(alias), program));
}

function ownerOf(use: MemberUse, program: Program): Node {
  if (use.type === 'MemberExpression') return use.object;
  const declarator = program.pathOf(use)?.parent?.parent?.node;
  return (declarator?.type === 'VariableDeclarator' && declarator.init) || use;
}

function holdsOnlyMethods(object: Node): boolean {
  return object.type === 'ArrayExpression' || nameOf(object) === 'prototype';
}

function isCalled(path: Path | undefined, program: Program): boolean {
  const parent = path?.parent?.node;
  if (parent?.type === 'TaggedTemplateExpression') return path?.key === 'tag';
  if (parent?.type === 'MemberExpression') {
    return path?.key === 'object' && ['call', 'apply', 'bind'].includes(nameOf(parent));
  }
  if (parent?.type === 'NewExpression') return path?.key === 'callee';
  if (parent?.type !== 'CallExpression') return false;
  if (path?.key === 'callee') return true;
  if (parent.arguments[0] !== path?.node) return false;
  const callee = withoutTypes(parent.callee);
  const takesCallback =
    callee.type === 'MemberExpression' &&
    CALLBACK_METHODS.has(nameOf(callee)) &&
    mayBeBuiltIn(callee, program);
  return takesCallback || isReflectApply(callee);
}

function isReflectApply(callee: Node): boolean {
  if (callee.type !== 'MemberExpression' || !/^(apply|construct)$/.test(nameOf(callee)))
    return false;
  return callee.object.type === 'Identifier' && callee.object.name === 'Reflect';
}

function nameOf(expression: Node): string {
  const node = withoutTypes(expression);
  return node.type === 'MemberExpression' ? (memberName(node) ?? '') : '';
}
