import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { parse, type ParseOptions, type SourceFile } from '../../syntax/parse.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { GUEST_SCRIPTS } from '#guest-scripts';
import { GUEST } from '../guest.ts';
import { withWrappings, type Adapter } from '../instrument.ts';
import { JSX_FACTORY, runnableCode } from '../prepare-program.ts';
import { Sandbox, type Job, type Limit } from '../sandbox.ts';
import { PROGRAM_FUEL, STOP_REASONS } from '../stop-reasons.ts';
import { Recording } from './recording.ts';

export interface CallOutcome {
  status: 'returned' | 'threw' | 'stopped';
  /** The value, the error, or why the run was stopped. */
  text: string;
  /** The lines that went to the console. */
  output: string[];
}

export interface Trial {
  file: SourceFile;
  options: ParseOptions;
  /** An expression, or '' to run only the program. */
  call: string;
  answers: readonly (string | null)[];
}

export interface CallRun {
  trial: Trial;
  outcome: CallOutcome;
  /** Equal for two runs that did the same. Undefined if it was stopped. */
  identity: string | undefined;
  recording: Recording;
  /** With what was not recorded. Undefined if the run was stopped before it could tell. */
  totals: Report['totals'] | undefined;
}

export interface Report {
  ending?: { status: 'returned' | 'threw'; text: string; identity: string };
  output: string[];
  questions: string[];
  totals: { turns: number; calls: number; depth: number };
  limit?: Limit;
}

type Budget = Pick<Job, 'fuel' | 'milliseconds'>;

/** Probes use fuel too. Of a run that does not end, only the start is wanted. */
const WITH_PROBES: Budget = { fuel: 10 * PROGRAM_FUEL };
const ONLY_THE_START: Budget = { fuel: PROGRAM_FUEL / 4, milliseconds: 1000 };

const sandbox = new Sandbox();

/** Runs a program and then an expression, if there is one. Only the expression is recorded. */
export async function runCall(
  trial: Trial,
  budget: Budget = { fuel: PROGRAM_FUEL },
): Promise<CallRun> {
  const { file, call, answers } = trial;
  const strict = scopesOf(file.program).root.strict ? '"use strict";' : '';
  const ending = call === '' ? '' : `${GUEST}.forget(); return (${call}\n);`;
  const program = `(module, exports, require) => (async () => {${strict}\n${runnableCode(file)}\n;${ending}})()`;
  const start = `${GUEST}.start(${program}, ${JSON.stringify(answers)})`;
  const recording = new Recording();
  const execution = await sandbox.run({
    scripts: [GUEST_SCRIPTS.trace, JSX_FACTORY, start],
    poll: `${GUEST}.poll()`,
    answer: (event) => (recording.hear(event), ''),
    ...budget,
  });
  const stopped = (text: string, { output = [], totals }: Partial<Report> = {}): CallRun => {
    const outcome = { status: 'stopped', text, output } as const;
    return { trial, outcome, identity: undefined, recording, totals };
  };
  if (recording.unanswered) {
    const output = readJson<string[]>(recording.unanswered.outputJson, (lines) => lines);
    return stopped('It waits for an answer.', { output: output ?? [] });
  }
  if (execution.status === 'stopped') return stopped(STOP_REASONS[execution.limit]);
  if (execution.status === 'no-sandbox') return stopped(execution.message);
  if (execution.status === 'failed') return stopped(`It cannot be run: ${execution.message}.`);

  const report = readJson<Report>(execution.result, (read) => [
    ...read.output,
    read.ending?.text ?? '',
  ]);
  if (!report) return stopped('It changes built-ins that the sandbox needs.');
  const { ending: end, limit, output, questions, totals } = report;
  if (limit) return stopped(STOP_REASONS[limit], report);
  if (!end) return stopped('It waits for something that never happens.', report);
  const identity = JSON.stringify([end.status, end.identity, output, questions]);
  const outcome = { status: end.status, text: end.text, output };
  return { trial, outcome, identity, recording, totals };
}

/**
 * Repeats a run with probes, so that they cannot change the result that is shown. Gives nothing if
 * the program then does something else, as one that reads its own text may.
 */
export async function runProbed(plain: CallRun, probes: Adapter): Promise<CallRun | undefined> {
  const { trial, identity } = plain;
  try {
    const text = withWrappings(trial.file, probes);
    // Of a page, only its scripts are left.
    const file = parse(text, trial.file.scripts ? {} : trial.options);
    const run = await runCall({ ...trial, file }, identity ? WITH_PROBES : ONLY_THE_START);
    return identity && run.identity && run.identity !== identity ? undefined : run;
  } catch (error) {
    // Inside the probes' `try`, a function may not share its name with a `var`.
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

/** The program shares its built-ins with the guest runtime, so what that writes may be anything. */
function readJson<Value>(json: string, textsOf: (value: Value) => unknown[]): Value | undefined {
  try {
    const value = JSON.parse(json) as Value;
    return textsOf(value).every((item) => typeof item === 'string') ? value : undefined;
  } catch {
    return undefined;
  }
}
