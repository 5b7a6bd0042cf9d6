import { BUILT_IN_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isAssignment, type Scopes } from '../../analysis/scope.ts';
import { isClass, isFunction, staticName, withoutTypes } from '../../syntax/shapes.ts';
import { contains } from '../tree/search.ts';
import { isChanged, isPatchedByCall, RELIED_ON, type ParentOf } from './built-ins.ts';

/** The symbols that change what the methods of arrays and strings do. */
const HOOKS = new Set(['iterator', 'species', 'split', 'replace', 'isConcatSpreadable']);
/** The fields of students' own nodes and iterators. No rewrite calls them on a collection. */
const EVERYDAY_FIELDS = new Set(['next', 'get', 'test', 'match', 'search', 'then', 'at']);
const COLLECTION = /^(Readonly)?(\w*Array|Set|Map|String)$/;

interface Context {
  scopes: Scopes;
  parentOf: ParentOf;
  typescript: boolean;
}

/** Whether a node may make some array, string, set or map behave unlike a standard one. */
export function altersCollections(node: Node, context: Context): boolean {
  if (node.type === 'MemberExpression') return altersThrough(node, context);
  if (node.type === 'Identifier' && node.name === 'Symbol') {
    const use = context.scopes.referenceOf(node);
    return !!use && !use.binding && reachesHook(context.parentOf(node), context.parentOf);
  }
  if (node.type === 'CallExpression') {
    const [target] = node.arguments;
    return !!target && isPatchedByCall(target, node) && mayBeCollection(target, context);
  }
  // An instance passes for a `number[]`, and may iterate as it likes.
  return (
    context.typescript &&
    isClass(node) &&
    contains(
      [node.superClass ?? [], node.implements ?? []].flat(),
      (part) => part.type === 'Identifier' && COLLECTION.test(part.name),
    )
  );
}

function altersThrough(node: NodeOf<'MemberExpression'>, context: Context): boolean {
  const { parentOf } = context;
  const name = memberName(node) ?? '';
  const { object } = node;
  if (name === 'getPrototypeOf') return !isCompared(parentOf(node), parentOf);
  const isPrototype =
    name === '__proto__' ||
    (name === 'prototype' &&
      object.type === 'MemberExpression' &&
      memberName(object) === 'constructor');
  if (isPrototype) return !isCompared(node, parentOf);
  // `items.push = …` hides the built-in method.
  const matters = BUILT_IN_METHODS.has(name) && !EVERYDAY_FIELDS.has(name);
  return matters && isChanged(node, parentOf) && mayBeCollection(object, context);
}

/** `root.Set = …` and `Object.assign(root, { Set })`, where `root` may be the global object. */
export function globalsReplacedBy(node: Node, context: Context): string[] {
  const mayBeGlobal = (object: Node): boolean =>
    object.type === 'ThisExpression' || mayBeCollection(object, context);
  if (node.type === 'MemberExpression') {
    const name = memberName(node) ?? '';
    const replaces = RELIED_ON.has(name) && isChanged(node, context.parentOf);
    return replaces && mayBeGlobal(node.object) ? [name] : [];
  }
  const [target, ...patches] = node.type === 'CallExpression' ? node.arguments : [];
  if (!target || !isPatchedByCall(target, node) || !mayBeGlobal(target)) return [];
  return patches
    .flatMap((patch) => (patch.type === 'ObjectExpression' ? patch.properties : [patch]))
    .map((part) =>
      part.type === 'Property' ? staticName(part.key, part.computed) : staticName(part, true),
    )
    .filter((name): name is string => RELIED_ON.has(name ?? ''));
}

function isCompared(node: Node | undefined, parentOf: ParentOf): boolean {
  return !!node && parentOf(node)?.type === 'BinaryExpression';
}

/** Anything but what is plainly the student's own object, function or prototype. */
function mayBeCollection(value: Node, { scopes }: Context): boolean {
  const node = withoutTypes(value);
  if (node.type === 'MemberExpression')
    return !['prototype', 'exports'].includes(memberName(node) ?? '');
  if (node.type !== 'Identifier') return !isOwnObject(node);
  const binding = scopes.bindingOf(node);
  if (!binding) return node.name !== 'exports';
  const [only, another] = binding.declarations;
  if (!only || another || binding.kind === 'parameter' || binding.references.some(isAssignment))
    return true;
  const declared = only.node.type === 'VariableDeclarator' ? only.node.init : only.node;
  const isWhole = 'id' in only.node && only.node.id === only.identifier;
  return !declared || !isWhole || !isOwnObject(declared);
}

function isOwnObject(node: Node): boolean {
  const { type } = node;
  return (
    type === 'ObjectExpression' || type === 'ThisExpression' || isFunction(node) || isClass(node)
  );
}

/** Declaring an iterator method for an object of one's own, or calling one, does no harm. */
function reachesHook(key: Node | undefined, parentOf: ParentOf): boolean {
  if (key?.type !== 'MemberExpression') return key?.type !== 'CallExpression';
  const name = memberName(key) ?? '';
  if (name !== 'iterator') return name === '' || HOOKS.has(name);
  const use = parentOf(key);
  if (use && 'key' in use && use.key === key) return false;
  if (use?.type !== 'MemberExpression' || use.object.type === 'ArrayExpression') return true;
  return parentOf(use)?.type !== 'CallExpression';
}
