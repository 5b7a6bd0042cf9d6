import type { Node } from '../../syntax/nodes.ts';
import { fieldOf, forEachChild, isNode } from '../../syntax/walk.ts';
import type { Variable } from './variable.ts';

/*
 * Trees are never changed in place. An edit copies the path down to the change, so that the printer
 * can tell by identity what is still the student's own text.
 */

export function isNew(node: Node): boolean {
  return node.start < 0;
}

export function withFields<Parent extends Node>(node: Parent, fields: Partial<Parent>): Parent {
  const changed = Object.keys(fields).some(
    (key) => !same(fieldOf(node, key), fieldOf(fields as Node, key)),
  );
  if (!changed) return node;
  return isNew(node) || node.copyOf
    ? { ...node, ...fields }
    : { ...node, ...fields, copyOf: { node } };
}

function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

export function mapChildren<Parent extends Node>(node: Parent, map: (child: Node) => Node): Parent {
  let fields: Record<string, unknown> | undefined;
  let mappedKey: string | undefined;
  forEachChild(node, (child, key) => {
    if (key === mappedKey) return;
    mappedKey = key;
    const before = fieldOf(node, key);
    const after = Array.isArray(before)
      ? before.map((item: unknown) => (isNode(item) ? map(item) : item))
      : map(child);
    if (!same(before, after)) (fields ??= {})[key] = after;
  });
  return fields ? withFields(node, fields as Partial<Parent>) : node;
}

/** Replaces nodes from the top down. Where `replace` gives nothing, it goes on to the children. */
export function transform(node: Node, replace: (node: Node) => Node | undefined): Node {
  return replace(node) ?? mapChildren(node, (child) => transform(child, replace));
}

export function replaceNode(root: Node, old: Node, replacement: Node): Node {
  return transform(root, (node) => (node === old ? replacement : undefined));
}

export function replaceVariables(root: Node, replacements: ReadonlyMap<Variable, Variable>): Node {
  if (replacements.size === 0) return root;
  return transform(root, (node) => {
    const variable = node.variable && replacements.get(node.variable);
    return variable && withFields(node, { variable });
  });
}
