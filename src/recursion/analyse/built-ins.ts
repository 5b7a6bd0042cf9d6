import type { Node } from '../../syntax/nodes.ts';
import type { Scopes } from '../../syntax/scope.ts';
import { isTypeWrapper, staticName } from '../../syntax/shapes.ts';

const RELIED_ON = new Set(['Array', 'Date', 'Map', 'Math', 'Number', 'Object', 'Set', 'String']);

type ParentOf = (node: Node) => Node | undefined;

/** Whether the file may change how arrays are iterated, or what a built-in function returns. */
export function tampersWithBuiltIns(scopes: Scopes, parentOf: ParentOf): boolean {
  return (
    scopes.root.seenByEval ||
    scopes.references.some(({ identifier, binding }) => {
      if (binding) return false;
      if (identifier.name === 'Symbol') return reachesIteratorMethod(identifier, parentOf);
      return RELIED_ON.has(identifier.name) && isPatched(identifier, parentOf);
    })
  );
}

/** `Symbol.iterator`, other than as the name of a method being declared, or called on a variable. */
function reachesIteratorMethod(symbol: Node, parentOf: ParentOf): boolean {
  const key = parentOf(symbol);
  if (key?.type !== 'MemberExpression' || staticName(key.property, key.computed) !== 'iterator') {
    return false;
  }
  const use = parentOf(key);
  if (use && 'key' in use && use.key === key) return false;
  if (use?.type !== 'MemberExpression' || use.object.type === 'ArrayExpression') return true;
  return parentOf(use)?.type !== 'CallExpression';
}

/** `Math.max = …`, `delete Array.prototype.map`, or a prototype handed to a function. */
function isPatched(path: Node, parentOf: ParentOf): boolean {
  const parent = parentOf(path);
  if (!parent) return false;
  if (isTypeWrapper(parent)) return isPatched(parent, parentOf);
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === path && isPatched(parent, parentOf);
    case 'AssignmentExpression':
      return parent.left === path;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'CallExpression':
      return (
        parent.callee !== path &&
        path.type === 'MemberExpression' &&
        staticName(path.property, path.computed) === 'prototype'
      );
    default:
      return false;
  }
}
