import { ArgumentError } from '../syntax/argument-error.ts';
import { minimalCover, type Cover } from './cover/minimal-cover.ts';
import { assertListOf } from '../rules/arguments.ts';
import { features } from './catalogue/index.ts';
import { breadthOf, type Feature } from './feature.ts';
import type { Needs, SourceLocation, UncoveredPlace } from './needs.ts';
import { PARTS } from './parts.ts';

export interface FeatureSet {
  /** Names in alphabetical order, or null if no set of the candidates covers the code. */
  features: string[] | null;
  /** False if the search reached its work limit, so that a smaller set may exist. */
  optimal: boolean;
  /** For each feature, a place that none of the others in the set allows. */
  evidence: Record<string, SourceLocation>;
  uncovered: UncoveredPlace[];
}

/** The features to choose from. Results name them, so no two may share a name. */
export function candidatesOf(from: readonly Feature[] = Object.values(features)): Feature[] {
  assertListOf('feature', from, '`from`');
  const candidates = [...new Set(from)];
  const names = new Set<string>();
  for (const { name } of candidates) {
    if (names.has(name)) throw new ArgumentError(`\`from\` holds two features named "${name}".`);
    names.add(name);
  }
  return candidates;
}

/**
 * Returns a function that gives the smallest set that meets the needs of all the files. Earlier
 * files supply the evidence.
 */
export function chooserAmong(
  candidates: readonly Feature[],
): (files: readonly Needs[]) => FeatureSet {
  const columns = candidates.map((one) => ({
    name: one.name,
    weight: one.weight,
    breadth: breadthOf(one),
  }));
  // For `exports.a = 1`, `modules` is the answer, though `property-assignment` lists fewer constructs.
  const modulesFirst = columns.map((column, index) =>
    isModules(candidates[index]) ? { ...column, breadth: 0 } : column,
  );
  // The files of a class mostly need the same things.
  const covers = new Map<string, Cover | undefined>();

  return (files) => {
    const uncovered = files.flatMap((needs) => needs.uncovered);
    if (uncovered.length > 0) return { features: null, optimal: true, evidence: {}, uncovered };

    const distinct = distinctChoicesIn(files);
    const choices = [...distinct.values()];
    const key = [...distinct.keys()].sort().join();
    const cover =
      covers.get(key) ??
      minimalCover(
        choices.some(isForCommonJs) ? modulesFirst : columns,
        choices.map(({ anyOf }) => anyOf),
      );
    covers.set(key, cover);
    if (!cover) throw new ArgumentError('These needs were found with a different `from`.');
    const { names, optimal } = cover;
    return { features: [...names], optimal, evidence: evidenceFor(names, choices), uncovered };
  };
}

/** Nothing else is allowed both by `modules` and by another built-in feature. */
function isForCommonJs({ anyOf }: Needs['choices'][number]): boolean {
  const builtIn = [...Object.values(features), ...PARTS].filter(({ name }) => anyOf.includes(name));
  return builtIn.length > 1 && builtIn.some(isModules);
}

function isModules(feature: Feature | undefined): boolean {
  return feature === features.modules || feature?.name === 'modules/common-js';
}

function distinctChoicesIn(files: readonly Needs[]): Map<string, Needs['choices'][number]> {
  const distinct = new Map<string, Needs['choices'][number]>();
  // Equal choices are mostly the same array, unless they came from another thread or from JSON.
  const seen = new Set<string[]>();
  for (const { choices } of files) {
    for (const choice of choices) {
      if (seen.has(choice.anyOf)) continue;
      seen.add(choice.anyOf);
      const key = JSON.stringify(choice.anyOf);
      if (!distinct.has(key)) distinct.set(key, choice);
    }
  }
  return distinct;
}

function evidenceFor(names: string[], choices: Needs['choices']): FeatureSet['evidence'] {
  const evidence = names.flatMap((name) => {
    const needed = choices.find(
      ({ anyOf }) =>
        anyOf.includes(name) && !anyOf.some((other) => other !== name && names.includes(other)),
    );
    return needed ? [[name, needed.place] as const] : [];
  });
  return Object.fromEntries(evidence);
}
