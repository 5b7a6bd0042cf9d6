import type { Node } from '../syntax/nodes.ts';
import type { Program } from './program.ts';
import { ValueResolver } from './values.ts';

/** Returns a resolver in which each of these expressions or destructured properties is its own value. */
export function tracking(sources: readonly Node[], program: Program): ValueResolver {
  return new ValueResolver(program, new Set(sources));
}

/** The other names and members, in any file, that hold what one of the sources gave. */
export function aliasesOf(sources: readonly Node[], program: Program): Node[] {
  if (sources.length === 0) return [];
  const tracked = new Set(sources);
  const values = tracking(sources, program);
  const reads = [
    ...program.references.flatMap(({ access, identifier }) =>
      access === 'read' ? identifier : [],
    ),
    ...program.paths.flatMap(({ node }) => (node.type === 'MemberExpression' ? node : [])),
  ];
  return reads.filter(
    (node) => !tracked.has(node) && values.of(node).some((value) => tracked.has(value)),
  );
}
