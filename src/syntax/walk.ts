import type { Node } from './nodes.ts';

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && (value as Partial<Node>).type !== undefined;
}

/** Half of all nodes are names and literals, and this spares looking through their fields. */
function isLeaf(node: Node): boolean {
  if (node.type === 'Identifier') return !node.typeAnnotation && !node.decorators?.length;
  return node.type === 'Literal' || node.type === 'TemplateElement';
}

/**
 * Children are found by looking at the node and not in a table, so that syntax added to the
 * language is never passed over unseen. They do not always come in source order.
 */
export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  if (isLeaf(node)) return;
  // `for…in` takes twice as long, because Babel's nodes inherit an enumerable method.
  for (const key of Object.keys(node)) {
    if (key === 'type' || key === 'start' || key === 'end' || key === 'loc') continue;
    const value = fieldOf(node, key);
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, key);
    } else if (isNode(value)) {
      visit(value, key);
    }
  }
}

/** Visits parents before children. Returning `false` skips the node's children. */
export function walk(
  root: Node,
  visit: (node: Node, parent: Node | undefined) => unknown,
  parent?: Node,
): void {
  if (visit(root, parent) !== false && !isLeaf(root))
    forEachChild(root, (child) => walk(child, visit, root));
}

export function fieldOf(node: Node, key: string): unknown {
  return (node as unknown as Record<string, unknown>)[key];
}
