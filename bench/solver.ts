// Holds the cover search to the optimum that HiGHS finds, and to the time that it takes.
import { minimalCover } from '../src/features/cover/minimal-cover.ts';
import { loadHighs } from './solver/highs.ts';
import { randomInstances, weightOf, type Family } from './solver/instances.ts';

const INSTANCES = 4;
const SIZES = [
  { features: 40, constructs: 60 },
  { features: 80, constructs: 120 },
];
const CHOICES: Family['choices'][] = [
  [2, 3],
  [2, 6],
  [4, 4],
  [6, 10],
  [12, 20],
];

const solveWithHighs = await loadHighs();
const rows = SIZES.flatMap((size) =>
  CHOICES.flatMap((choices) => [1, 10].map((heaviest) => measure({ ...size, choices, heaviest }))),
);
console.table(rows);
process.exitCode = rows.every((row) => row.agree && row['ours ÷ HiGHS'] <= 1) ? 0 : 1;

function measure(
  family: Family,
): { agree: boolean; 'ours ÷ HiGHS': number } & Record<string, unknown> {
  const instances = randomInstances(family, INSTANCES, 1);
  const theirs = timed(() => instances.map(solveWithHighs));
  const ours = timed(() =>
    instances.map((instance) => {
      const cover = minimalCover(instance.candidates, instance.requirements);
      return cover?.optimal ? weightOf(cover.names, instance) : NaN;
    }),
  );
  return {
    size: `${family.features} × ${family.constructs}`,
    choices: family.choices.join('–'),
    weights: `1–${family.heaviest}`,
    agree: ours.result.join() === theirs.result.join(),
    'HiGHS ms': Math.round(theirs.ms),
    'ours ms': Math.round(ours.ms),
    'ours ÷ HiGHS': Number((ours.ms / theirs.ms).toFixed(2)),
  };
}

function timed<Result>(run: () => Result): { result: Result; ms: number } {
  const start = performance.now();
  return { result: run(), ms: performance.now() - start };
}
