import * as fc from 'fast-check';
import type { Call } from '../run-program.ts';
import type { Change } from './changes.ts';
import type { Comparison, Pair } from './compare.ts';
import type { Evidence } from './evidence.ts';
import { comparerOnAnyDate } from './other-dates.ts';

export interface Exploration {
  pair: Pair;
  evidence: Evidence;
  trials: fc.Arbitrary<Call[]>;
  /** The changes that these trials are meant to reach. */
  suspects: Change[];
  loadSteps: number;
  seed: number;
}

/** For an entry that shows no sign of reaching a change. */
const GLANCE = 15;
const USUAL_RUNS = 100;
/** While a change has run fewer than `WANTED_RUNS` times. */
const MOST_RUNS = 400;
const WANTED_RUNS = 10;
const MOST_UNFINISHED = 40;
const MOST_SHRINKS = 300;

/** Tries one entry on generated inputs, and adds what it sees to the evidence. */
export async function explore(exploration: Exploration): Promise<void> {
  const { pair, evidence, trials, suspects, loadSteps, seed } = exploration;
  const compare = comparerOnAnyDate(pair, loadSteps);
  const tried = new Map<string, Comparison>();
  let relevant = suspects.length > 0;
  let attempts = 0;
  let unfinished = 0;
  let shrinks = 0;
  let found: { input: string; comparison: Extract<Comparison, { kind: 'differ' }> } | undefined;

  function isDone(): boolean {
    if (found) return ++shrinks > MOST_SHRINKS;
    const wantsMore = suspects.some((change) => evidence.runsOf(change) < WANTED_RUNS);
    const budget = wantsMore ? MOST_RUNS : relevant ? USUAL_RUNS : GLANCE;
    return ++attempts > budget || unfinished > MOST_UNFINISHED;
  }

  const property = fc.asyncProperty(trials, async (calls) => {
    // Interrupting is how a property tells fast-check to stop early.
    if (isDone()) throw new fc.PreconditionFailure(true);
    const input = codeFor(calls);
    const known = tried.get(input);
    const comparison = known ?? (await compare(calls));
    // An input counts once, and its events need not be kept.
    if (!known && !found) evidence.note(comparison, suspects);
    tried.set(input, comparison.kind === 'agree' ? withoutEvents(comparison) : comparison);
    if (comparison.kind === 'agree') relevant ||= evidence.reachedIn(comparison.before).length > 0;
    // An input that breaks an assumption is only left out, and is no sign of slow runs to come.
    if (
      comparison.kind === 'undecided' &&
      !known &&
      comparison.reason.code !== 'broken-assumption'
    ) {
      unfinished += comparison.reason.code === 'limit' || comparison.trace ? 4 : 1;
    }
    if (comparison.kind === 'unknown' && !known) unfinished += 1;
    if (comparison.kind !== 'differ') return true;
    found = { input, comparison };
    return false;
  });
  const { errorInstance } = await fc.check(property, {
    seed,
    numRuns: MOST_RUNS,
    plugins: [fc.unbiased()],
  });

  if (found) {
    const { before, after, trace } = found.comparison;
    evidence.noteDifference({ input: found.input, before, after, seed }, trace, suspects);
  } else if (errorInstance instanceof Error) {
    throw errorInstance;
  }
}

function withoutEvents({
  kind,
  before,
  after,
}: Extract<Comparison, { kind: 'agree' }>): Comparison {
  return { kind, before: { ...before, events: [] }, after: { ...after, events: [] } };
}

function codeFor(calls: Call[]): string {
  const lines = calls.map(({ callee, args }) => (args ? `${callee}(${args.join(', ')})` : callee));
  return (lines.length > 1 ? 'const it = ' : '') + lines.join('; ');
}
