import fc from 'fast-check';
import type { Candidate } from '../../src/features/cover/problem.ts';

export interface Instance {
  candidates: Candidate[];
  requirements: string[][];
}

export interface Family {
  features: number;
  constructs: number;
  /** The least and the most features that allow one construct. */
  choices: [number, number];
  heaviest: number;
}

export function randomInstances(family: Family, count: number, seed: number): Instance[] {
  const {
    features,
    constructs,
    choices: [minLength, maxLength],
    heaviest,
  } = family;
  const names = Array.from({ length: features }, (_, index) => `f${index}`);
  const candidate = (name: string): fc.Arbitrary<Candidate> =>
    fc.record({
      name: fc.constant(name),
      weight: fc.integer({ min: 1, max: heaviest }),
      breadth: fc.integer({ min: 1, max: 9 }),
    });
  const instance = fc.record({
    candidates: fc.tuple(...names.map(candidate)),
    requirements: fc.array(fc.subarray(names, { minLength, maxLength }), {
      minLength: constructs,
      maxLength: constructs,
    }),
  });
  return fc.sample(fc.noBias(instance), { numRuns: count, seed });
}

export function weightOf(names: readonly string[], { candidates }: Instance): number {
  return candidates.reduce((sum, { name, weight }) => sum + (names.includes(name) ? weight : 0), 0);
}
