import { memberName } from '../../syntax/definitions.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Reference, Scopes } from '../../syntax/scope.ts';
import { isTypeWrapper, withoutTypes } from '../../syntax/shapes.ts';

const RELIED_ON = new Set(['Array', 'Date', 'Map', 'Math', 'Number', 'Object', 'Set', 'String']);
const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'self', 'window']);
/** The symbols that change what the methods of arrays and strings do. */
const HOOKS = new Set(['iterator', 'species', 'split', 'replace', 'isConcatSpreadable']);
const PATCHING_FUNCTIONS = new Set([
  'assign',
  'defineProperty',
  'defineProperties',
  'set',
  'setPrototypeOf',
]);

type ParentOf = (node: Node) => Node | undefined;

/** Whether the file may change how arrays are iterated, or what a built-in function returns. */
export function tampersWithBuiltIns(scopes: Scopes, parentOf: ParentOf): boolean {
  return scopes.root.seenByEval || scopes.references.some((use) => tampers(use, parentOf));
}

function tampers({ identifier, binding }: Reference, parentOf: ParentOf): boolean {
  const parent = parentOf(identifier);
  if (binding) {
    const declarator = binding.declarations[0]?.node;
    const holdsCollection =
      declarator?.type === 'VariableDeclarator' && isCollection(declarator.init);
    return (
      holdsCollection && (givesOwnProperty(parent, parentOf) || isPatchedByCall(identifier, parent))
    );
  }
  if (identifier.name === 'Symbol') return reachesHook(parent, parentOf);
  if (GLOBAL_OBJECTS.has(identifier.name))
    return !!parent && RELIED_ON.has(nameIn(parent)) && isPatched(parent, parentOf);
  return RELIED_ON.has(identifier.name) && isPatched(identifier, parentOf);
}

function isCollection(value: Node | null | undefined): boolean {
  const node = value && withoutTypes(value);
  if (node?.type !== 'NewExpression') return node?.type === 'ArrayExpression';
  return node.callee.type === 'Identifier' && RELIED_ON.has(node.callee.name);
}

/** `items.push = …`, which hides the built-in method. */
function givesOwnProperty(path: Node | undefined, parentOf: ParentOf): boolean {
  const name = nameIn(path);
  const use = path && parentOf(path);
  return (
    (name in [] || name in new Map() || name === 'add') &&
    name !== 'length' &&
    use?.type === 'AssignmentExpression' &&
    use.left === path
  );
}

/** Declaring an iterator method for an object of one's own, or calling one, does no harm. */
function reachesHook(key: Node | undefined, parentOf: ParentOf): boolean {
  if (key?.type !== 'MemberExpression') return key?.type !== 'CallExpression';
  const name = nameIn(key);
  if (name !== 'iterator') return name === '' || HOOKS.has(name);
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
        parent.callee !== path && (nameIn(path) === 'prototype' || isPatchedByCall(path, parent))
      );
    default:
      return false;
  }
}

/** `Object.assign(target, …)` and its like. */
function isPatchedByCall(target: Node, call: Node | undefined): boolean {
  if (
    call?.type !== 'CallExpression' ||
    call.arguments[0] !== target ||
    call.callee.type !== 'MemberExpression'
  )
    return false;
  const { object } = call.callee;
  return (
    object.type === 'Identifier' &&
    ['Object', 'Reflect'].includes(object.name) &&
    PATCHING_FUNCTIONS.has(nameIn(call.callee))
  );
}

function nameIn(node: Node | undefined): string {
  return (node?.type === 'MemberExpression' ? memberName(node) : '') ?? '';
}
