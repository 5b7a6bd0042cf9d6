import { COMMON_JS } from '../features/common-js.ts';
import { disallowedBy } from '../features/disallowed.ts';
import { features } from '../features/index.ts';
import { listingAmong } from '../features/needs.ts';
import type { Root } from '../syntax/nodes.ts';
import { pathListOf } from '../syntax/paths.ts';

const usesIn = disallowedBy([]);
const listing = listingAmong(Object.values(features));

/**
 * For each built-in feature that a program uses, the number of nodes that use it. What several
 * features allow, such as `return`, counts only where it is the sole reason to list one.
 */
export function countFeatures(program: Root, beyond: readonly string[]): Record<string, number> {
  const choicesAt = usesIn(pathListOf(program)).map(({ path, constructs }) =>
    COMMON_JS.test(path)
      ? [[features.modules.name]]
      : constructs.map((construct) => listing(construct)),
  );
  const certain = new Set(choicesAt.flat().flatMap((anyOf) => (anyOf.length === 1 ? anyOf : [])));

  function chargedFor(anyOf: readonly string[]): readonly string[] {
    if (anyOf.length === 1) return anyOf;
    const missing = anyOf.filter((name) => beyond.includes(name) && !certain.has(name));
    if (missing.length > 0) return missing;
    return anyOf.some((name) => certain.has(name)) ? [] : anyOf.slice(0, 1);
  }

  const counts: Record<string, number> = {};
  for (const choices of choicesAt) {
    for (const name of new Set(choices.flatMap(chargedFor))) counts[name] = (counts[name] ?? 0) + 1;
  }
  return counts;
}
