import { minimalCover } from '../cover/minimal-cover.ts';
import { assertListOf } from '../rules/arguments.ts';
import { features } from './catalogue/index.ts';
import { breadthOf, type Feature } from './feature.ts';
import type { Needs, Place, UncoveredPlace } from './needs.ts';

export interface FeatureSet {
  /** Names in alphabetical order, or null if no set of the candidates covers the code. */
  features: string[] | null;
  /** False if the search reached its work limit, so that a smaller set may exist. */
  optimal: boolean;
  /** For each feature, a place that none of the others in the set allows. */
  evidence: Record<string, Place>;
  uncovered: UncoveredPlace[];
}

/** The features to choose from. Results name them, so no two may share a name. */
export function candidatesOf(from: readonly Feature[] = Object.values(features)): Feature[] {
  assertListOf('feature', from, '`from`');
  const candidates = [...new Set(from)];
  const names = new Set<string>();
  for (const { name } of candidates) {
    if (names.has(name)) throw new TypeError(`\`from\` holds two features named "${name}".`);
    names.add(name);
  }
  return candidates;
}

/** The smallest set that meets the needs of all the files. Earlier files supply the evidence. */
export function chooseFeatures(
  files: readonly Needs[],
  candidates: readonly Feature[],
): FeatureSet {
  const uncovered = files.flatMap((needs) => needs.uncovered);
  if (uncovered.length > 0) return { features: null, optimal: true, evidence: {}, uncovered };

  const distinct = new Map<string, Needs['choices'][number]>();
  for (const choice of files.flatMap((needs) => needs.choices)) {
    const key = JSON.stringify(choice.anyOf);
    if (!distinct.has(key)) distinct.set(key, choice);
  }
  const choices = [...distinct.values()];
  const cover = minimalCover(
    candidates.map((one) => ({ name: one.name, weight: one.weight, breadth: breadthOf(one) })),
    choices.map(({ anyOf }) => anyOf),
  );
  if (!cover) throw new TypeError('These needs were found with a different `from`.');

  const { names, optimal } = cover;
  const evidence = names.flatMap((name) => {
    const needed = choices.find(({ anyOf }) =>
      names.every((chosen) => anyOf.includes(chosen) === (chosen === name)),
    );
    return needed ? [[name, needed.place] as const] : [];
  });
  return { features: names, optimal, evidence: Object.fromEntries(evidence), uncovered };
}
