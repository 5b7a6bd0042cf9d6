import type { Node } from '../syntax/nodes.ts';
import { oncePerProgram } from '../syntax/once-per-program.ts';
import { pathListOf, type Path } from '../syntax/paths.ts';

/** The path of every node, parents before children. */
export const pathsOf = oncePerProgram((program): ReadonlyMap<Node, Path> => {
  const paths = new Map<Node, Path>();
  for (const path of pathListOf(program)) paths.set(path.node, path);
  return paths;
});
