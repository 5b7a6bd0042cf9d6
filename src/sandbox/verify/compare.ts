import { DROPPED_REJECTION } from '../guest.ts';
import { runProgram, type Call, type Run, type Trace } from '../run-program.ts';
import type { Limit, Sandbox } from '../sandbox.ts';
import { PROGRAM_FUEL } from '../stop-reasons.ts';
import { mayPrintAlike } from './console-events.ts';
import type { Reason } from './verdict.ts';

export interface Pair {
  sandbox: Sandbox;
  alignment: string;
  before: string;
  after: string;
  watched: string[];
}

export type Comparison =
  | { kind: 'agree'; before: Trace; after: Trace; readsClock?: boolean }
  | { kind: 'differ'; before: string; after: string; trace: Trace; readsClock?: boolean }
  /** `trace` is set where the original ended and the other version, given far longer, did not. */
  | { kind: 'undecided'; reason: Reason; trace?: Trace }
  /** The sandbox cannot say what Node would do, so a difference may hide behind this input. */
  | { kind: 'unknown'; reason: Reason; covered: number[] };

const CALL_FUEL = 20;
/** A rewrite may be slower, as a trampoline is. */
const SLOWDOWN = 25;
/** The sandbox's stack holds more than ten times this many calls. */
const AT_ONCE_STEPS = 100;
const SHOWN_LENGTH = 300;

const STOPS: Record<Limit, string> = {
  steps: 'does not end',
  clock: 'takes too long',
  stack: 'runs out of stack',
  memory: 'runs out of memory',
};

/** Runs both versions with the same calls. `loadSteps` is what the original takes with none. */
export async function compare(
  pair: Pair,
  calls: Call[],
  loadSteps?: number,
  date?: number,
): Promise<Comparison> {
  const { sandbox, alignment, watched } = pair;
  const fuel = loadSteps === undefined ? PROGRAM_FUEL : CALL_FUEL + Math.floor(loadSteps / 500);
  const request = { alignment, calls, watched, date };
  const before = await runProgram(sandbox, { ...request, program: pair.before, fuel });
  if (before.breaks !== undefined) {
    const message = `No input that respects the assumption ${before.breaks} got through the changed code.`;
    return { kind: 'undecided', reason: { code: 'broken-assumption', message } };
  }
  if (before.status !== 'finished') {
    const reason = reasonFor(before, 'The original');
    if (before.status === 'stopped' || before.status === 'failed')
      return { kind: 'undecided', reason };
    return { kind: 'unknown', reason, covered: 'covered' in before ? before.covered : [] };
  }

  const allowance = (CALL_FUEL + Math.floor(before.steps / 500)) * SLOWDOWN;
  const after = await runProgram(sandbox, { ...request, program: pair.after, fuel: allowance });
  const comparison = compareEndings(before, after, loadSteps);
  const isDecided = comparison.kind === 'agree' || comparison.kind === 'differ';
  return isDecided && (before.reads ?? after.reads)
    ? { ...comparison, readsClock: true }
    : comparison;
}

function compareEndings(before: Trace, after: Run, loadSteps = 0): Comparison {
  if (after.status === 'finished') return compareTraces(before, after);

  const reason = reasonFor(after, 'The new version');
  if (after.status !== 'stopped') return { kind: 'undecided', reason, trace: before };
  const atOnce = before.steps - loadSteps <= AT_ONCE_STEPS;
  if (atOnce && (after.limit === 'steps' || after.limit === 'stack')) {
    return { kind: 'differ', before: 'ends at once', after: STOPS[after.limit], trace: before };
  }
  // A long loop is expected to overflow as a recursion. It says nothing either way.
  return { kind: 'undecided', reason, trace: after.limit === 'steps' ? before : undefined };
}

function compareTraces(before: Trace, after: Trace): Comparison {
  const unsure = (message: string): Comparison => ({
    kind: 'undecided',
    reason: { code: 'unlike-node', message },
    trace: before,
  });
  const difference = firstDifference(
    before,
    after,
    (event) => !event.startsWith(DROPPED_REJECTION),
  );
  if (!difference) {
    // Node would exit, unless other code holds the promise too and handles it.
    return firstDifference(before, after, (event) => event.startsWith(DROPPED_REJECTION))
      ? unsure('The versions differ in a rejected promise that may be unhandled.')
      : { kind: 'agree', before, after };
  }
  const [ours, theirs] = difference;
  if (mayPrintAlike(ours, theirs)) {
    return unsure('The versions use the console in different ways, which Node may print alike.');
  }
  let common = 0;
  while (common < ours.length && ours[common] === theirs[common]) common += 1;
  const from = common < SHOWN_LENGTH ? 0 : common - SHOWN_LENGTH / 2;
  const excerpt = (text: string): string =>
    (from > 0 ? '…' : '') +
    text.slice(from, from + SHOWN_LENGTH) +
    (text.length > from + SHOWN_LENGTH ? '…' : '');
  return { kind: 'differ', before: excerpt(ours), after: excerpt(theirs), trace: before };
}

function firstDifference(
  before: Trace,
  after: Trace,
  counts: (event: string) => boolean,
): [string, string] | undefined {
  const ours = before.events.filter(counts);
  const theirs = after.events.filter(counts);
  const longer = ours.length > theirs.length ? ours : theirs;
  const index = longer.findIndex((_, at) => ours[at] !== theirs[at]);
  if (index < 0) return undefined;
  return [ours[index] ?? 'does nothing more', theirs[index] ?? 'does nothing more'];
}

function reasonFor(run: Exclude<Run, Trace>, version: string): Reason {
  switch (run.status) {
    case 'missing-import':
      return {
        code: 'missing-import',
        message: `${version} imports "${run.name}", which is not available in the sandbox.`,
      };
    case 'unlike-node':
      return {
        code: 'unlike-node',
        message: `${version} uses ${run.name}, which the sandbox cannot run as Node does.`,
      };
    case 'no-sandbox':
      return { code: 'no-sandbox', message: run.message };
    case 'failed':
      return { code: 'cannot-run', message: `${version} cannot be run: ${run.message}.` };
    case 'stopped':
      return run.limit === 'steps'
        ? { code: 'never-ends', message: `${version} does not end within the limit on steps.` }
        : { code: 'limit', message: `${version} ${STOPS[run.limit]}.` };
  }
}
