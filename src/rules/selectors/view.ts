import type { Node } from '../../syntax/nodes.ts';
import { oncePerProgram } from '../../syntax/once-per-program.ts';
import { pathsIn, type Path } from '../../syntax/paths.ts';
import { fieldOf, forEachChild } from '../../syntax/walk.ts';
import { fillDefaults, renameFields } from './eslint-fields.ts';
import { reshaped } from './eslint-shapes.ts';
import { ORIGINS, type ViewNode } from './view-node.ts';

/** Whose nodes a view has. In both, a node knows its `parent` and ESLint's names for its fields. */
export type Shape = 'eslint' | 'babel';

/** A copy of a tree as selectors expect it. */
export interface View {
  /** The view's nodes that stand for one of the parser's: mostly one, but maybe none or two. */
  pathsFor: ReadonlyMap<Node, readonly Path[]>;
  /** The fields that hold children, by node type. */
  visitorKeys: Record<string, string[]>;
}

// Kept on the root's path and not its node, since a caller may change a tree between two checks.
const VIEWS: Record<Shape, (root: Path) => View> = {
  eslint: oncePerProgram(({ node }: Path) => viewOf(node, 'eslint')),
  babel: oncePerProgram(({ node }: Path) => viewOf(node, 'babel')),
};

export function viewAround(path: Path, shape: Shape): View {
  let root = path;
  while (root.parent) root = root.parent;
  return VIEWS[shape](root);
}

function viewOf(root: Node, shape: Shape): View {
  const pathsFor = new Map<Node, Path[]>();
  const visitorKeys: View['visitorKeys'] = {};
  for (const path of pathsIn(copyOf(root, shape) as unknown as Node)) {
    const { parent, key } = path;
    const node = path.node as unknown as ViewNode;
    if (shape === 'eslint') fillDefaults(node);
    node.parent = parent?.node ?? null;
    visitorKeys[node.type] ??= [];
    const keys = parent && visitorKeys[parent.node.type];
    if (keys && key !== undefined && !keys.includes(key)) keys.push(key);
    for (const origin of node[ORIGINS])
      pathsFor.set(origin, [...(pathsFor.get(origin) ?? []), path]);
  }
  return { pathsFor, visitorKeys };
}

/** Children first, and with no recursion, as a tree may be deeper than the call stack. */
function copyOf(root: Node, shape: Shape): ViewNode | undefined {
  const copies = new Map<Node, ViewNode>();
  for (const { node } of pathsIn(root).toReversed()) {
    const copy: ViewNode = { range: [node.start, node.end], ...node, [ORIGINS]: [node] };
    forEachChild(node, (child, key, index) => {
      if (index === undefined) return void (copy[key] = copies.get(child));
      if (copy[key] === fieldOf(node, key)) copy[key] = [...(copy[key] as unknown[])];
      (copy[key] as unknown[])[index] = copies.get(child);
    });
    renameFields(copy);
    copies.set(node, shape === 'eslint' ? reshaped(copy) : copy);
  }
  return copies.get(root);
}
