import type { Node } from '../syntax/nodes.ts';
import { oncePerProgram } from '../syntax/once-per-program.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf, type Path } from '../syntax/paths.ts';
import { append } from '../syntax/groups.ts';

export type NodePredicate = (node: Node, parent: Node | undefined) => boolean;

export interface Matcher {
  /** The only node types that it can match, where that is known. */
  types: readonly string[] | undefined;
  test: (path: Path) => boolean;
}

export function predicateMatcher(predicate: NodePredicate): Matcher {
  return { types: undefined, test: ({ node, parent }) => predicate(node, parent?.node) };
}

export function nodesMatching(matchers: readonly Matcher[], { program }: SourceFile): Node[] {
  const nodes: Node[] = [];
  for (const { types, test } of matchers) {
    for (const path of types
      ? types.flatMap((type) => pathsByType(program).get(type) ?? [])
      : pathListOf(program))
      if (test(path)) nodes.push(path.node);
  }
  return nodes;
}

const pathsByType = oncePerProgram((program) => {
  const byType = new Map<string, Path[]>();
  for (const path of pathListOf(program)) append(byType, path.node.type, path);
  return byType;
});

/** Returns a function from a node to the owners that match it, trying only those that could. */
export function indexByType<Owner extends { matchers: readonly Matcher[] }>(
  owners: readonly Owner[],
): (path: Path) => readonly Owner[] {
  const none: readonly Owner[] = [];
  if (owners.every(({ matchers }) => matchers.length === 0)) return () => none;

  const byType = new Map<string, { owner: Owner; matcher: Matcher }[]>();
  return (path) => {
    const { type } = path.node;
    let candidates = byType.get(type);
    if (!candidates) {
      candidates = owners
        .flatMap((owner) => owner.matchers.map((matcher) => ({ owner, matcher })))
        .filter(({ matcher }) => matcher.types?.includes(type) ?? true);
      byType.set(type, candidates);
    }
    let found = none;
    for (const { owner, matcher } of candidates) {
      if (!found.includes(owner) && matcher.test(path)) found = [...found, owner];
    }
    return found;
  };
}
