import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { minimalCover } from '../../../src/features/cover/minimal-cover.ts';
import type { Candidate } from '../../../src/features/cover/problem.ts';

const RUNS = { seed: 20, numRuns: 400 };

function unit(names: string[]) {
  return names.map((name) => ({ name, weight: 1, breadth: 1 }));
}

function covers(names: string[], requirements: string[][]) {
  return requirements.every((anyOf) => anyOf.some((name) => names.includes(name)));
}

/** Tries every subset. Weights are whole tenths, and are summed as integers. */
function bruteForce(candidates: Candidate[], requirements: string[][]) {
  return Array.from({ length: 2 ** candidates.length }, (_, bits) =>
    candidates.filter((_, index) => bits & (1 << index)),
  )
    .map((subset) => ({
      names: subset.map(({ name }) => name).sort(),
      weight: subset.reduce((sum, { weight }) => sum + Math.round(weight * 10), 0),
      breadth: subset.reduce((sum, { breadth }) => sum + breadth, 0),
    }))
    .filter(({ names }) => covers(names, requirements))
    .sort(
      (a, b) =>
        a.weight - b.weight || a.breadth - b.breadth || (a.names.join() < b.names.join() ? -1 : 1),
    )[0]?.names;
}

const NAMES = Array.from('abcdefghij');

// Few distinct weights make ties common, and rows of two to four names survive the reductions.
const instances = fc.record({
  candidates: fc.constantFrom([1], [1, 2], [0.1, 0.2, 0.3, 0.7]).chain((weights) =>
    fc.tuple(
      ...NAMES.map((name) =>
        fc.record({
          name: fc.constant(name),
          weight: fc.constantFrom(...weights),
          breadth: fc.integer({ min: 1, max: 2 }),
        }),
      ),
    ),
  ),
  requirements: fc
    .constantFrom(1, 2, 2, 3)
    .chain((minLength) =>
      fc.array(fc.subarray(NAMES, { minLength, maxLength: 4 }), { maxLength: 24, size: 'max' }),
    ),
});

describe('on random instances', () => {
  test('equals brute force, ties included', () => {
    fc.assert(
      fc.property(instances, ({ candidates, requirements }) => {
        expect(minimalCover(candidates, requirements)).toEqual({
          names: bruteForce(candidates, requirements),
          optimal: true,
        });
      }),
      RUNS,
    );
  });

  test('does not depend on the order of its input', () => {
    fc.assert(
      fc.property(instances, ({ candidates, requirements }) => {
        const reversed = requirements.map((anyOf) => anyOf.toReversed()).toReversed();
        expect(minimalCover(candidates.toReversed(), reversed)).toEqual(
          minimalCover(candidates, requirements),
        );
      }),
      RUNS,
    );
  });

  test('gives a cover with nothing to spare when it runs out of work', () => {
    let stopped = 0;
    fc.assert(
      fc.property(instances, ({ candidates, requirements }) => {
        const cover = minimalCover(candidates, requirements, 0);
        const names = cover?.names ?? [];
        if (cover?.optimal === false) stopped += 1;
        expect(covers(names, requirements)).toBe(true);
        const smaller = names.map((name) => names.filter((other) => other !== name));
        expect(smaller.filter((fewer) => covers(fewer, requirements))).toEqual([]);
      }),
      RUNS,
    );
    expect(stopped).toBeGreaterThan(50);
  });
});

test('does not take the candidate that meets the most requirements, as greed would', () => {
  const requirements = ['ax', 'axp', 'aq', 'bx', 'bxq', 'bp'].map((names) => Array.from(names));
  expect(minimalCover(unit(Array.from('abpqx')), requirements)?.names).toEqual(['a', 'b']);
});

test('needs nothing for no requirements, and has no answer if one cannot be met', () => {
  expect(minimalCover(unit(['a']), [])).toEqual({ names: [], optimal: true });
  expect(minimalCover(unit(['a']), [['a'], ['b']])).toBeUndefined();
});

test('solves unrelated parts apart, so that their ties do not multiply', () => {
  const triangles = Array.from({ length: 30 }, (_, index) =>
    ['a', 'b', 'c'].map((c) => c + String(index)),
  );
  const edges = triangles.flatMap((corners) => corners.map((_, at) => corners.toSpliced(at, 1)));
  expect(minimalCover(unit(triangles.flat()), edges, 1000)).toEqual({
    names: triangles.flatMap((corners) => corners.slice(0, 2)).sort(),
    optimal: true,
  });
});
