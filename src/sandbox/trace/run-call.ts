import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { GUEST_SCRIPTS } from '#guest-scripts';
import { GUEST } from '../guest.ts';
import { JSX_FACTORY, runnableCode } from '../prepare-program.ts';
import { Sandbox, type Limit } from '../sandbox.ts';
import { PROGRAM_FUEL, STOP_REASONS } from '../stop-reasons.ts';

export interface CallOutcome {
  status: 'returned' | 'threw' | 'stopped';
  /** The value, the error, or why the run was stopped. */
  text: string;
  /** The lines that went to the console. */
  output: string[];
}

export interface HelperCall {
  helper: string;
  arguments: { name: string; value: string }[];
}

export interface CallRun {
  outcome: CallOutcome;
  /** Equal for two runs that did the same. Undefined if it was stopped. */
  identity: string | undefined;
  calls: HelperCall[];
  callCount: number;
}

export interface Report {
  ending?: { status: 'returned' | 'threw'; text: string; identity: string };
  output: string[];
  calls: HelperCall[];
  callCount: number;
  limit?: Limit;
}

const sandbox = new Sandbox();

/**
 * A statement that notes one call of a helper, with the values of these variables. A run that would
 * be stopped `endsEarly`, once it has enough calls, because stopping can lose all that it noted.
 */
export function noteOfCall(
  helper: string,
  variables: readonly string[],
  endsEarly: boolean,
): string {
  return `${GUEST}.note(${JSON.stringify(helper)}, { ${variables.join(', ')} }, ${String(endsEarly)});`;
}

/** Runs a program and then an expression, if there is one. Only the expression's calls are kept. */
export async function runCall(file: SourceFile, call: string): Promise<CallRun> {
  const strict = scopesOf(file.program).root.strict ? '"use strict";' : '';
  const ending = call === '' ? '' : `${GUEST}.forget(); return (${call}\n);`;
  const program = `(module, exports, require) => (async () => {${strict}\n${runnableCode(file)}\n;${ending}})()`;
  const execution = await sandbox.run({
    scripts: [GUEST_SCRIPTS.trace, JSX_FACTORY, `${GUEST}.start(${program})`],
    poll: `${GUEST}.poll()`,
    fuel: PROGRAM_FUEL,
  });
  if (execution.status === 'stopped') return stopped(STOP_REASONS[execution.limit]);
  if (execution.status === 'no-sandbox') return stopped(execution.message);
  if (execution.status === 'failed') return stopped(`It cannot be run: ${execution.message}.`);

  const report = readReport(execution.result);
  if (!report) return stopped('It changes built-ins that the sandbox needs.');
  const { ending: end, limit, output, calls, callCount } = report;
  if (limit) return stopped(STOP_REASONS[limit], report);
  if (!end) return stopped('It waits for something that never happens.', report);
  const identity = JSON.stringify([end.status, end.identity, output]);
  return { outcome: { status: end.status, text: end.text, output }, identity, calls, callCount };
}

function stopped(text: string, report?: Report): CallRun {
  const { output = [], calls = [], callCount = 0 } = report ?? {};
  return { outcome: { status: 'stopped', text, output }, identity: undefined, calls, callCount };
}

/** The program shares its built-ins with the guest runtime, so the report may be anything. */
function readReport(text: string): Report | undefined {
  try {
    const report = JSON.parse(text) as Report;
    const values = report.calls.flatMap((call) => call.arguments.map(({ value }) => value));
    const texts: unknown[] = [...report.output, ...values, report.ending?.text ?? ''];
    return texts.every((item) => typeof item === 'string') ? report : undefined;
  } catch {
    return undefined;
  }
}
