import { GUEST_SCRIPTS } from '#guest-scripts';
import { prepare, resolveImport } from './program/resolve-import.ts';
import { SECRET } from './program/secret.ts';
import type { CallsRequest, Resolution, Stop } from './protocol.ts';
import { lacking, runInSandbox, STOPS } from './run-in-sandbox.ts';
import type { Work } from './test-plan.ts';

/** A `message` goes on from the text of the call: "does not end: …". */
type Ending =
  /** The value is written by `comparable`. */
  | { status: 'returned'; value: string }
  /** `isMistake` is for an error of the engine's, such as calling what is not defined. */
  | { status: 'threw'; name: string; message: string; isMistake: boolean }
  | { status: 'stopped' | 'unjudged'; message: string; stop?: Stop };

export type CallOutcome = Ending & {
  prints: string[];
  /** The same with the questions asked, which a terminal shows too. */
  transcript: string[];
  /** Whether Node would have spread a printed value over several lines. */
  isLayoutUnsure: boolean;
  /** Whether it used `console.table`, whose lines are missing from the prints. */
  hasTable: boolean;
  /** Whether a recursive call was cut short. */
  wasCut: boolean;
  /** What went wrong while the files that the call uses were loading. */
  loading: { error?: string | undefined; lack?: string | undefined };
};

export type CallOptions = Partial<Pick<CallsRequest, 'input' | 'effort' | 'cut'>>;

const SILENT = {
  prints: [],
  transcript: [],
  isLayoutUnsure: false,
  hasTable: false,
  wasCut: false,
  loading: {},
};

/** Loads the work once, and evaluates the expressions in turn. There is an outcome for each. */
export async function evaluateCalls(
  work: Work,
  calls: readonly string[],
  options: CallOptions = {},
): Promise<CallOutcome[]> {
  const outcomes: CallOutcome[] = [];
  while (outcomes.length < calls.length) {
    outcomes.push(...(await runCalls(work, calls.slice(outcomes.length), options, false)));
  }
  // A deep stack is not the first choice, because overflowing the host's own costs a new engine.
  for (const [index, outcome] of outcomes.entries()) {
    if (!('stop' in outcome) || outcome.stop !== 'too-deep') continue;
    const [again = outcome] = await runCalls(work, calls.slice(index, index + 1), options, true);
    outcomes[index] = again;
  }
  return outcomes;
}

/** Gives at least one outcome. If the sandbox stops the run, the last is for the call that it stopped. */
async function runCalls(
  work: Work,
  calls: readonly string[],
  options: CallOptions,
  deepStack: boolean,
): Promise<CallOutcome[]> {
  const { input = [], effort = 1, cut = null } = options;
  const role = cut ? 'watched' : 'called';
  const outcomes: CallOutcome[] = [];
  const troubles: { path: string; error?: string; lack?: string }[] = [];
  let loading: string | undefined;
  let lack: string | undefined;

  function hear(topic: string, [first = '', ...details]: string[]): void {
    if (topic === 'loading') loading = first || undefined;
    else if (topic === 'load-error') troubles.push({ path: loading ?? '', error: first });
    else if (topic === 'unlike' && loading) troubles.push({ path: loading, lack: first });
    else if (topic === 'unlike') lack ??= first;
    else {
      const [text = '', name = '', prints = '""', transcript = '""', flags = '', used = ''] =
        details;
      const ending: Ending = lack
        ? { status: 'unjudged', message: lacking(lack) }
        : endingOf(first, text, name, deepStack);
      const relevant = troubles.filter(
        ({ path }) => first === 'mistake' || used.split('\n').includes(path),
      );
      outcomes.push({
        ...ending,
        prints: linesOf(prints),
        transcript: linesOf(transcript),
        isLayoutUnsure: flags.includes('layout'),
        hasTable: flags.includes('table'),
        wasCut: flags.includes('cut'),
        loading: {
          error: relevant.find((each) => each.error)?.error,
          lack: relevant.find((each) => each.lack)?.lack,
        },
      });
      lack = undefined;
    }
  }
  function resolve(specifier: string, from: string): Resolution {
    const entry = from === '' && work.files.find(({ path }) => path === specifier);
    return entry ? prepare(entry, role) : resolveImport(specifier, from, work.files, role);
  }

  const request = { secret: SECRET, entries: work.entries, calls, input, effort, cut };
  const interruption = await runInSandbox({
    runtime: GUEST_SCRIPTS.calls,
    request,
    deepStack,
    resolve,
    hear,
  });
  if (outcomes.length >= calls.length) return outcomes;
  const ending: Ending =
    typeof interruption === 'string'
      ? stopped(interruption)
      : { status: 'unjudged', message: `could not be run. ${interruption?.problem ?? ''}`.trim() };
  // What stops the loading would stop it for each of the other calls too.
  const rest = loading === undefined ? [''] : calls;
  return [...outcomes, ...rest.map(() => ({ ...ending, ...SILENT }))];
}

function endingOf(kind: string, text: string, name: string, deepStack: boolean): Ending {
  if (kind === 'returned') return { status: kind, value: text };
  if (kind !== 'stopped')
    return { status: 'threw', name, message: text, isMistake: kind === 'mistake' };
  // The deep stack holds as many calls as Node's.
  return stopped(deepStack && text === 'too-deep' ? 'endless-recursion' : (text as Stop));
}

function stopped(stop: Stop): Ending {
  const { status, message } = STOPS[stop];
  return { status: status === 'failed' ? 'stopped' : status, message, stop };
}

function linesOf(json: string): string[] {
  const text = JSON.parse(json) as string;
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
