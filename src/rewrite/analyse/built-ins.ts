import { memberName } from '../../analysis/definitions.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Scopes } from '../../analysis/scope.ts';
import { isTypeWrapper } from '../../syntax/shapes.ts';

export const RELIED_ON: ReadonlySet<string> = new Set([
  ...['Array', 'BigInt', 'Boolean', 'Date', 'Map', 'Math', 'Number', 'Object', 'Set', 'String'],
  ...['Reflect', 'Symbol', 'TypeError', 'isFinite', 'isNaN', 'parseFloat', 'parseInt'],
]);
const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'self', 'window']);
const PATCHES = /^(Object|Reflect)\.(assign|definePropert(y|ies)|set|setPrototypeOf)$/;
const ANY_MEMBER = '*';

export type ParentOf = (node: Node) => Node | undefined;

/** Where the file replaces each built-in, by paths such as `Object.keys` and `Array.prototype.*`. */
export type Replacements = ReadonlyMap<string, Node>;

export function replacedBuiltIns(
  scripts: readonly Scopes[],
  parentOf: ParentOf,
): Map<string, Node> {
  const replaced = new Map<string, Node>();
  for (const { root, references } of scripts) {
    // The scripts of a page see each other's top-level names in place of the built-ins.
    for (const { name, declarations } of scripts.length > 1 ? root.bindings.values() : []) {
      if (RELIED_ON.has(name) && declarations[0]) replaced.set(name, declarations[0].identifier);
    }
    for (const { identifier, binding } of references) {
      const { name } = identifier;
      if (binding || !(RELIED_ON.has(name) || GLOBAL_OBJECTS.has(name))) continue;
      const path = replacedThrough(identifier, GLOBAL_OBJECTS.has(name) ? [] : [name], parentOf);
      if (path?.[0] && RELIED_ON.has(path[0])) replaced.set(path.join('.'), identifier);
    }
  }
  return replaced;
}

/** The place that replaces a built-in such as `Reflect.apply`, or something that holds it. */
export function replacementOf(path: string, replaced: Replacements): Node | undefined {
  const owner = path.slice(0, Math.max(0, path.lastIndexOf('.')));
  if (!owner) return replaced.get(path);
  if (path.endsWith(ANY_MEMBER)) {
    const member = [...replaced].find(([other]) => other.startsWith(`${owner}.`));
    if (member) return member[1];
  }
  return (
    replaced.get(path) ?? replaced.get(`${owner}.${ANY_MEMBER}`) ?? replacementOf(owner, replaced)
  );
}

/** Follows `Array` out to `Array.prototype.map`, and gives the path if that is then changed. */
function replacedThrough(node: Node, path: string[], parentOf: ParentOf): string[] | undefined {
  const parent = parentOf(node);
  if (!parent) return undefined;
  if (isTypeWrapper(parent)) return replacedThrough(parent, path, parentOf);
  if (parent.type === 'MemberExpression' && parent.object === node)
    return replacedThrough(parent, [...path, memberName(parent) ?? ANY_MEMBER], parentOf);
  if (isChanged(node, parentOf)) return path;
  const holdsMethods = path.length === 1 || path.at(-1) === 'prototype';
  return isPatchedByCall(node, parent) || (holdsMethods && escapes(node, parent, path))
    ? [...path, ANY_MEMBER]
    : undefined;
}

/** Whether an expression is assigned to, alone or in a pattern, or deleted. */
export function isChanged(node: Node, parentOf: ParentOf): boolean {
  const parent = parentOf(node);
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === node && parentOf(parent)?.type === 'ObjectPattern';
    default:
      return parent?.type === 'ArrayPattern' || parent?.type === 'RestElement';
  }
}

/** Whether `Math` or `Set.prototype` gets another name, under which it could be changed. */
function escapes(node: Node, parent: Node, path: string[]): boolean {
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      // `texts.map(Number)` only calls it.
      return (
        parent.callee !== node && (path.length > 1 || parent.callee.type !== 'MemberExpression')
      );
    case 'VariableDeclarator':
      return parent.id.type !== 'ObjectPattern' || parent.id.properties.some(takesPrototype);
    default:
      return !/^(Binary|Unary)Expression$|^Class|^TS|^SwitchCase$/.test(parent.type);
  }
}

function takesPrototype(property: Node): boolean {
  return (
    property.type === 'Property' && 'name' in property.key && property.key.name === 'prototype'
  );
}

/** `Object.assign(target, …)` and its like. */
export function isPatchedByCall(target: Node, call: Node): boolean {
  if (call.type !== 'CallExpression' || call.arguments[0] !== target) return false;
  const { callee } = call;
  return (
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    PATCHES.test(`${callee.object.name}.${memberName(callee) ?? ''}`)
  );
}
