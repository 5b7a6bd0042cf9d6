import { expect, test } from 'vitest';
import { loadHighs } from '../../../bench/solver/highs.ts';
import { randomInstances, weightOf, type Family } from '../../../bench/solver/instances.ts';
import { minimalCover } from '../../../src/features/cover/minimal-cover.ts';

const solveWithHighs = await loadHighs();

test.each<Family>([
  { features: 40, constructs: 60, choices: [2, 8], heaviest: 1 },
  { features: 80, constructs: 120, choices: [2, 6], heaviest: 1 },
  { features: 80, constructs: 120, choices: [2, 10], heaviest: 10 },
])('the cover of $features × $constructs weighs what HiGHS finds', (family) => {
  for (const instance of randomInstances(family, 4, 5)) {
    const cover = minimalCover(instance.candidates, instance.requirements);
    expect(cover?.optimal).toBe(true);
    expect(weightOf(cover?.names ?? [], instance)).toBe(solveWithHighs(instance));
  }
});
