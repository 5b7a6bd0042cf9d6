import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { FunctionNode, Node, Root } from '../../syntax/nodes.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { isTypeWrapper } from '../../syntax/shapes.ts';
import { assignmentIn, keyOf } from '../../analysis/value-flow.ts';

export type FunctionKind = 'function' | 'method' | 'getter' | 'setter' | 'constructor';

/** What a function takes from the place where it is written. */
export interface Identity {
  name: string | null;
  kind: FunctionKind;
  isStatic: boolean;
  /** Where the definition begins: for a method, before its name. */
  start: number;
}

const MEMBER_KINDS = {
  init: 'method',
  method: 'method',
  get: 'getter',
  set: 'setter',
  constructor: 'constructor',
} as const;

/** The name that callers use comes first: `const sum = function go() {}` is `sum`. */
export function identityOf(node: FunctionNode, program: Root): Identity {
  const name = node.type === 'ArrowFunctionExpression' ? null : (node.id?.name ?? null);
  const alone: Identity = { name, kind: 'function', isStatic: false, start: node.start };

  let path = pathsOf(program).get(node);
  while (path?.parent && isTypeWrapper(path.parent.node)) path = path.parent;
  const holder = path?.parent?.node;
  if (!holder) return alone;

  const isMember =
    holder.type === 'Property' ||
    holder.type === 'MethodDefinition' ||
    holder.type === 'PropertyDefinition';
  if (isMember && path?.key === 'value') {
    return {
      name: keyOf(holder, scopesOf(program)) ?? name,
      kind: holder.type === 'PropertyDefinition' ? 'method' : MEMBER_KINDS[holder.kind],
      isStatic: holder.type !== 'Property' && holder.static,
      start: holder.start,
    };
  }

  const target = assignmentIn(holder)?.target;
  if (target?.type === 'Identifier') return { ...alone, name: target.name, start: holder.start };
  if (target?.type !== 'MemberExpression' || isModuleExports(target)) return alone;
  const { object } = target;
  const isMethod =
    object.type === 'ThisExpression' ||
    (object.type === 'MemberExpression' && memberName(object) === 'prototype');
  return {
    name: keyOf(target, scopesOf(program)) ?? name,
    kind: isMethod ? 'method' : 'function',
    isStatic: false,
    start: holder.start,
  };
}

function isModuleExports(node: Node): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
  return node.object.name === 'module' && memberName(node) === 'exports';
}
