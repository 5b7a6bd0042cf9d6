import type { LoopReport } from '../rewrite/reporter.ts';
import { count } from './wording.ts';

export interface AssumptionTally {
  code: string;
  message: string;
  loops: number;
}

/** Each assumption of the lesson style once, with the number of loops that rely on it. */
export function tallyAssumptions(loops: readonly LoopReport[]): AssumptionTally[] {
  const tallies = new Map<string, AssumptionTally>();
  for (const loop of loops) {
    if (loop.outcome !== 'rewritten') continue;
    for (const { code, message } of loop.assumptions ?? [])
      tallies.set(code, { code, message, loops: (tallies.get(code)?.loops ?? 0) + 1 });
  }
  return [...tallies.values()].sort((a, b) => b.loops - a.loops);
}

export function assumptionLine({ code, message, loops }: AssumptionTally): string {
  return `Assumed for ${count(loops, 'loop')}: ${message} (${code})`;
}
