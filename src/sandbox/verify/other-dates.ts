import type { Call, Trace } from '../run-program.ts';
import { compare, type Comparison, type Pair } from './compare.ts';

const MONTHS_OF_31_DAYS = [0, 2, 4, 6, 7, 9, 11];

/**
 * The real date would make a verdict change from day to day. These have each year from 2025 to 2055,
 * and every month, day of the month, weekday and hour. The last lies beyond any deadline.
 */
export const OTHER_DATES = [
  ...Array.from({ length: 31 }, (_, n) => {
    const month = n < 28 ? n % 12 : (MONTHS_OF_31_DAYS[n % 7] ?? 0);
    return Date.UTC(2025 + n, month, n + 1, n % 24, (n * 7) % 60, (n * 11) % 60, n * 31);
  }),
  Date.UTC(9000, 0),
];

/** So many agreeing inputs are tried on every date. Later ones take the dates in turn. */
const THOROUGH_INPUTS = 2;

export type Comparer = (calls: Call[]) => Promise<Comparison>;

/** Compares as `compare` does. Where the clock is read, the outcome must hold on other dates too. */
export function comparerOnAnyDate(pair: Pair, loadSteps?: number): Comparer {
  let agreements = 0;
  function datesToConfirm(kind: 'agree' | 'differ'): number[] {
    if (kind === 'differ' || ++agreements <= THOROUGH_INPUTS) return OTHER_DATES;
    const last = OTHER_DATES.length - 1;
    return OTHER_DATES.filter((_, index) => index === agreements % last || index === last);
  }

  return async (calls) => {
    const first = await compare(pair, calls, loadSteps);
    if (first.kind !== 'agree' && first.kind !== 'differ') return first;
    if (!first.readsClock) return first;
    const trace = first.kind === 'agree' ? first.before : first.trace;
    // A test for one special day would pass on any sample of dates.
    if (first.kind === 'agree' && first.before.reads !== first.after.reads) {
      if ([first.before.reads, first.after.reads].includes('calendar')) return dependsOnDate(trace);
    }
    for (const date of datesToConfirm(first.kind)) {
      const other = await compare(pair, calls, loadSteps, date);
      if (other.kind === 'unknown') return other;
      if (other.kind !== first.kind) return dependsOnDate(trace);
    }
    return first;
  };
}

function dependsOnDate(trace: Trace): Comparison {
  const message = 'Whether the versions agree may depend on the date, which the sandbox simulates.';
  return { kind: 'undecided', reason: { code: 'unlike-node', message }, trace };
}
