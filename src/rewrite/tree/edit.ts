import type { Node } from '../../syntax/nodes.ts';
import { fieldOf, forEachChild } from '../../syntax/walk.ts';
import type { Variable } from './variable.ts';

/*
 * Trees are never changed in place. An edit copies the path down to the change, so that the printer
 * can tell by identity what is still the student's own text.
 */

export function isNew(node: Node): boolean {
  return node.start < 0;
}

/** Whether the node, and so all that is in it, is still as it was parsed. */
export function isUntouched(node: Node): boolean {
  return !isNew(node) && !node.copyOf;
}

export function withFields<Parent extends Node>(node: Parent, fields: Partial<Parent>): Parent {
  for (const key in fields) if (!same(node[key], fields[key])) return copyWith(node, fields);
  return node;
}

function copyWith<Parent extends Node>(node: Parent, fields: Partial<Parent>): Parent {
  // Spreading is slower here, where nodes come in too many shapes for V8 to remember.
  const copy = Object.assign({}, node, fields);
  if (!isNew(node)) copy.copyOf ??= { node };
  return copy;
}

function same(a: unknown, b: unknown): boolean {
  if (a === b || !Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

export function mapChildren<Parent extends Node>(node: Parent, map: (child: Node) => Node): Parent {
  let fields: Record<string, unknown> | undefined;
  forEachChild(node, (child, key, index) => {
    const mapped = map(child);
    if (mapped === child) return;
    fields ??= {};
    if (index === undefined) fields[key] = mapped;
    else ((fields[key] ??= [...(fieldOf(node, key) as unknown[])]) as unknown[])[index] = mapped;
  });
  return fields ? copyWith(node, fields as Partial<Parent>) : node;
}

/** Replaces nodes from the top down. Where `replace` gives nothing, it goes on to the children. */
export function transform(node: Node, replace: (node: Node) => Node | undefined): Node {
  const visit = (part: Node): Node => replace(part) ?? mapChildren(part, visit);
  return visit(node);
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
