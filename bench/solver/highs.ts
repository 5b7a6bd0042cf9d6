import { createRequire } from 'node:module';
import type { Instance } from './instances.ts';

interface Highs {
  solve: (problem: string) => { Status: string; ObjectiveValue: number };
}

/** Loads the HiGHS solver, and gives a function from an instance to its least weight. */
export async function loadHighs(): Promise<(instance: Instance) => number> {
  const load = createRequire(import.meta.url)('highs') as () => Promise<Highs>;
  const highs = await load();
  return ({ candidates, requirements }) => {
    const { Status, ObjectiveValue } = highs.solve(
      [
        'Minimize',
        `weight: ${candidates.map(({ name, weight }) => `${weight} ${name}`).join(' + ')}`,
        'Subject To',
        ...requirements.map((names, row) => `r${row}: ${names.join(' + ')} >= 1`),
        'Binary',
        ...candidates.map(({ name }) => name),
        'End',
      ].join('\n'),
    );
    if (Status !== 'Optimal') throw new Error(`HiGHS ended with "${Status}".`);
    return Math.round(ObjectiveValue);
  };
}
