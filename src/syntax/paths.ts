import type { Node } from './nodes.ts';
import { oncePerProgram } from './once-per-program.ts';
import { fieldOf, forEachChild } from './walk.ts';

/** A node, with the way back to the root. */
export interface Path {
  node: Node;
  parent: Path | undefined;
  /** The field of the parent that holds the node. */
  key: string | undefined;
}

/**
 * Every node after its parent, but not in source order. It keeps its own stack, since the parser
 * accepts chains such as `a.b.c…` that are deeper than the call stack.
 */
export function pathsIn(root: Node): readonly Path[] {
  const paths: Path[] = [];
  const pending: Path[] = [{ node: root, parent: undefined, key: undefined }];
  let parent: Path | undefined;
  const add = (node: Node, key: string): void => {
    if (holdsChildren(key)) pending.push({ node, parent, key });
  };
  while ((parent = pending.pop())) {
    paths.push(parent);
    forEachChild(parent.node, add);
  }
  return paths;
}

/** One walk of a parsed file serves all of its checks. */
export const pathListOf = oncePerProgram(pathsIn);

/** Trees from ESLint and jscodeshift hang these on nodes, though they are not children. */
function holdsChildren(key: string): boolean {
  switch (key) {
    case 'parent':
    case 'tokens':
    case 'comments':
    case 'leadingComments':
    case 'innerComments':
    case 'trailingComments':
      return false;
    default:
      return true;
  }
}

/** The nodes around a path's node, innermost first. */
export function ancestorsOf(path: Path): Node[] {
  const ancestors = [];
  for (let outer = path.parent; outer; outer = outer.parent) ancestors.push(outer.node);
  return ancestors;
}

/** Whether the node names a property, label or export, where it would otherwise be a value. */
export function isName({ parent, key }: Path): boolean {
  if (key === 'key' || key === 'property') return !(parent && fieldOf(parent.node, 'computed'));
  return key === 'id' || key === 'label' || key === 'imported' || key === 'exported';
}
