// The sandbox's stack is smaller than Node's, so an overflow does not show that a recursion is
// endless. Where the arguments of the last calls were heading often does.
import type { Habit } from '../../tests/protocol.ts';
import { is, isArray } from '../built-ins.ts';

export interface Sample {
  id: string;
  habit: Habit;
  values: unknown[];
  /** As they were at the call. */
  lengths: Map<unknown, number>;
}

type Trend = 'still' | 'shrinks' | 'runs-away' | 'unknown';

/** A count that has come down this far has missed its base case. */
const FAR_BELOW_ZERO = -100;

export function sampleOf(id: string, habit: Habit, values: unknown[]): Sample {
  const lengths = new Map<unknown, number>();
  for (const value of values) {
    if (isArray(value) || typeof value === 'string') lengths.set(value, value.length);
  }
  return { id, habit, values, lengths };
}

export function isEndless(samples: readonly Sample[]): boolean {
  if (samples.some(({ habit }) => habit === 'always-recurses')) return true;
  const trends = samples.flatMap((later, position): Trend[] => {
    const earlier = samples.slice(0, position).findLast(({ id }) => id === later.id);
    if (!earlier) return [];
    const state = later.habit === 'changes-state' ? 'unknown' : 'still';
    return [state, ...later.values.map((_, index) => trendOf(earlier, later, index))];
  });
  if (trends.length === 0 || trends.includes('shrinks')) return false;
  return trends.includes('runs-away') || !trends.includes('unknown');
}

function trendOf(earlier: Sample, later: Sample, index: number): Trend {
  const [before, after] = [earlier.values[index], later.values[index]];
  const [oldLength, length] = [earlier.lengths.get(before), later.lengths.get(after)];
  if (length !== undefined && oldLength !== undefined) {
    if (length < oldLength) return 'shrinks';
    return length === oldLength && haveSameItems(before as unknown[], after as unknown[])
      ? 'still'
      : 'unknown';
  }
  if (is(before, after)) return 'still';
  if (!isNumeric(before) || !isNumeric(after) || after > before) return 'unknown';
  if (after >= 0) return 'shrinks';
  return after < FAR_BELOW_ZERO ? 'runs-away' : 'unknown';
}

function haveSameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  return Array.from(a).every((item, index) => is(item, b[index]));
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}
