import type { Candidate, Column } from './problem.ts';
import { independentParts, reduce } from './reduce.ts';
import { search } from './search.ts';

export interface Cover {
  /** In alphabetical order. */
  names: string[];
  /** False if the work limit ended the search. No name can be dropped even then. */
  optimal: boolean;
}

const WORK_LIMIT = 1_000_000;

/**
 * The lightest set of candidates that holds a name from each requirement. Ties go to the lower
 * total breadth, then to the earlier names, so the order of the input never matters.
 *
 * @returns undefined if some requirement names no candidate
 */
export function minimalCover(
  candidates: readonly Candidate[],
  requirements: readonly (readonly string[])[],
  workLimit = WORK_LIMIT,
): Cover | undefined {
  const columns = candidates
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, weight, breadth }, rank): Column => ({ name, weight, breadth, rank }));
  const problem = requirements.map((names) => columns.filter(({ name }) => names.includes(name)));
  if (problem.some((row) => row.length === 0)) return undefined;

  const { forced, rows } = reduce(problem);
  const budget = { branches: workLimit, exhausted: false };
  const chosen = independentParts(rows).flatMap((part) => search(part, budget));
  const names = [...forced, ...chosen].map(({ name }) => name).sort();
  return { names, optimal: !budget.exhausted };
}
