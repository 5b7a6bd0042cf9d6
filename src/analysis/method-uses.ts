import { CALLBACK_METHODS } from './built-in-methods.ts';
import { memberName } from './definitions.ts';
import type { Node, Program } from '../syntax/nodes.ts';
import { pathsOf } from './path-index.ts';
import type { Path } from '../syntax/paths.ts';
import { withoutTypes } from '../syntax/shapes.ts';
import { keyOf, valueFollower, type Keyed } from './value-flow.ts';

/** Where a member with one of these names is taken and called. A read of `options.sort` is not. */
export function usesOfMethods(program: Program, names: ReadonlySet<string>): Keyed[] {
  const getsCalled = callTester(program);
  const uses = [];
  for (const { node, parent } of pathsOf(program).values()) {
    const isTaken =
      node.type === 'MemberExpression' ||
      (node.type === 'Property' && parent?.node.type === 'ObjectPattern');
    if (!isTaken || !names.has(keyOf(node, program) ?? '')) continue;
    const isSurelyMethod = node.type === 'MemberExpression' && holdsOnlyMethods(node.object);
    if (isSurelyMethod || getsCalled(node)) uses.push(node);
  }
  return uses;
}

/** Returns a test for whether an expression's value is called, there or through a variable. */
export function callTester(program: Program): (node: Node) => boolean {
  const follow = valueFollower(program);
  return (node) => follow(node).some((place) => isCalled(pathsOf(program).get(place)));
}

function holdsOnlyMethods(object: Node): boolean {
  return object.type === 'ArrayExpression' || nameOf(object) === 'prototype';
}

function isCalled(path: Path | undefined): boolean {
  const parent = path?.parent?.node;
  if (parent?.type === 'TaggedTemplateExpression') return path?.key === 'tag';
  if (parent?.type === 'MemberExpression') {
    return path?.key === 'object' && ['call', 'apply', 'bind'].includes(nameOf(parent));
  }
  if (parent?.type === 'NewExpression') return path?.key === 'callee';
  if (parent?.type !== 'CallExpression') return false;
  if (path?.key === 'callee') return true;
  const method = nameOf(parent.callee);
  return (
    parent.arguments[0] === path?.node &&
    (isReflectApply(parent.callee) || CALLBACK_METHODS.has(method))
  );
}

function isReflectApply(callee: Node): boolean {
  if (callee.type !== 'MemberExpression' || nameOf(callee) !== 'apply') return false;
  return callee.object.type === 'Identifier' && callee.object.name === 'Reflect';
}

function nameOf(expression: Node): string {
  const node = withoutTypes(expression);
  return node.type === 'MemberExpression' ? (memberName(node) ?? '') : '';
}
