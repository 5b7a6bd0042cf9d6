import type { Node, Program } from './nodes.ts';
import { forEachPath, type Path } from './paths.ts';

const indexed = new WeakMap<Program, Map<Node, Path>>();

/** The path of every node, parents before children, worked out once for each tree. */
export function pathsOf(program: Program): ReadonlyMap<Node, Path> {
  const known = indexed.get(program);
  if (known) return known;
  const paths = new Map<Node, Path>();
  forEachPath(program, (path) => paths.set(path.node, path));
  indexed.set(program, paths);
  return paths;
}
