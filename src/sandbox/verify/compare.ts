import { runProgram, type Call, type Run, type Trace } from '../run-program.ts';
import type { Limit, Sandbox } from '../sandbox.ts';
import { PROGRAM_FUEL } from '../stop-reasons.ts';
import type { Reason } from './verdict.ts';

export interface Pair {
  sandbox: Sandbox;
  before: string;
  after: string;
  watched: string[];
}

export type Comparison =
  | { kind: 'agree'; before: Trace; after: Trace }
  | { kind: 'differ'; before: string; after: string; trace: Trace }
  /** `trace` is set where the original ended and the other version, given far longer, did not. */
  | { kind: 'undecided'; reason: Reason; trace?: Trace };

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
export async function compare(pair: Pair, calls: Call[], loadSteps?: number): Promise<Comparison> {
  const { sandbox, watched } = pair;
  const fuel = loadSteps === undefined ? PROGRAM_FUEL : CALL_FUEL + Math.floor(loadSteps / 500);
  const before = await runProgram(sandbox, { program: pair.before, calls, watched, fuel });
  if (before.status !== 'finished') {
    return { kind: 'undecided', reason: reasonFor(before, 'The original') };
  }

  const allowance = (CALL_FUEL + Math.floor(before.steps / 500)) * SLOWDOWN;
  const after = await runProgram(sandbox, { program: pair.after, calls, watched, fuel: allowance });
  if (after.status === 'finished') return compareTraces(before, after);

  const reason = reasonFor(after, 'The new version');
  if (after.status !== 'stopped') return { kind: 'undecided', reason, trace: before };
  const atOnce = before.steps - (loadSteps ?? 0) <= AT_ONCE_STEPS;
  if (atOnce && (after.limit === 'steps' || after.limit === 'stack')) {
    return { kind: 'differ', before: 'ends at once', after: STOPS[after.limit], trace: before };
  }
  // A long loop is expected to overflow as a recursion. It says nothing either way.
  return { kind: 'undecided', reason, trace: after.limit === 'steps' ? before : undefined };
}

function compareTraces(before: Trace, after: Trace): Comparison {
  const longer = before.events.length > after.events.length ? before : after;
  const index = longer.events.findIndex((_, at) => before.events[at] !== after.events[at]);
  if (index < 0) return { kind: 'agree', before, after };
  const [ours = 'does nothing more', theirs = 'does nothing more'] = [before, after].map(
    ({ events }) => events[index],
  );
  let common = 0;
  while (common < ours.length && ours[common] === theirs[common]) common += 1;
  const from = common < SHOWN_LENGTH ? 0 : common - SHOWN_LENGTH / 2;
  const excerpt = (text: string): string =>
    (from > 0 ? '…' : '') +
    text.slice(from, from + SHOWN_LENGTH) +
    (text.length > from + SHOWN_LENGTH ? '…' : '');
  return { kind: 'differ', before: excerpt(ours), after: excerpt(theirs), trace: before };
}

function reasonFor(run: Exclude<Run, Trace>, version: string): Reason {
  switch (run.status) {
    case 'missing-import':
      return {
        code: 'missing-import',
        message: `${version} imports "${run.specifier}", which is not available in the sandbox.`,
      };
    case 'failed':
      return { code: 'cannot-run', message: `${version} cannot be run: ${run.message}.` };
    case 'stopped':
      return run.limit === 'steps'
        ? { code: 'never-ends', message: `${version} does not end within the limit on steps.` }
        : { code: 'limit', message: `${version} ${STOPS[run.limit]}.` };
  }
}
