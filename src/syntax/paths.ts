import type { Node } from './nodes.ts';
import { fieldOf, isNode } from './walk.ts';

/** A node, with the way back to the root. */
export interface Path {
  node: Node;
  parent: Path | undefined;
  /** The field of the parent that holds the node. */
  key: string | undefined;
}

/** Trees from ESLint and jscodeshift hang these on nodes, though they are not children. */
const NOT_CHILDREN = new Set([
  'parent',
  'tokens',
  'comments',
  'leadingComments',
  'innerComments',
  'trailingComments',
]);

/**
 * Visits every node after its parent, but not in source order. It keeps its own stack, since the
 * parser accepts chains such as `a.b.c…` that are deeper than the call stack.
 */
export function forEachPath(root: Node, visit: (path: Path) => void): void {
  const pending: Path[] = [{ node: root, parent: undefined, key: undefined }];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    visit(parent);
    const { node } = parent;
    // These are common, have no children, and are slow to enumerate the way Babel builds them.
    if (node.type === 'Literal' || node.type === 'TemplateElement') continue;
    for (const key in node) {
      const value = fieldOf(node, key);
      if (typeof value !== 'object' || value === null || key === 'loc') continue;
      if (NOT_CHILDREN.has(key)) continue;
      if (Array.isArray(value)) {
        for (const item of value) if (isNode(item)) pending.push({ node: item, parent, key });
      } else if (isNode(value)) {
        pending.push({ node: value, parent, key });
      }
    }
  }
}

/** The nodes around a path's node, innermost first. */
export function ancestorsOf(path: Path): Node[] {
  const ancestors = [];
  for (let outer = path.parent; outer; outer = outer.parent) ancestors.push(outer.node);
  return ancestors;
}
