import { GUEST, GUEST_RUNTIME } from './guest.ts';
import { calculate } from './node/calculate.ts';
import type { Execution, Limit, Sandbox } from './sandbox.ts';

export interface Call {
  /** Source text, seen from the program's top level. `it` is the result of the first call. */
  callee: string;
  /** Source text too. Without arguments the callee is only read. */
  args?: string[];
}

export interface Trace {
  status: 'finished';
  /** All that could be observed, in order. */
  events: string[];
  /** The sites that ran, in calls that the engine did not stop with an error of its own. */
  covered: number[];
  /** Loop turns and calls. */
  steps: number;
  /** The first uncaught error of the engine's own. */
  crash?: string;
}

/** The program needed something that the sandbox cannot give as Node would. */
export interface Gap {
  status: 'missing-import' | 'unlike-node';
  name: string;
  /** The sites that are known to have run. */
  covered: number[];
}

type Outcome = Trace | Exclude<Execution, { status: 'finished' }>;

export type Run = Outcome | Gap;

export interface Request {
  /** From `prepareProgram`. */
  program: string;
  calls: readonly Call[];
  /** Top-level expressions whose last value is observed. */
  watched: readonly string[];
  fuel: number;
}

/** Loads a program afresh, makes some calls, and tells what happened. */
export async function runProgram(sandbox: Sandbox, request: Request): Promise<Run> {
  const { program, calls, watched, fuel } = request;
  const start = `${GUEST}.start(${JSON.stringify(calls)}, ${JSON.stringify(watched)})`;
  const scripts = [GUEST_RUNTIME, program, start];
  let gap: Omit<Gap, 'covered'> | undefined;
  function answer([topic = '', ...details]: string[]): string {
    if (topic !== 'unlike' && topic !== 'missing-import') return calculate(topic, details);
    gap ??= { status: topic === 'unlike' ? 'unlike-node' : topic, name: details.join() };
    return '';
  }
  const outcome = outcomeOf(await sandbox.run({ scripts, poll: `${GUEST}.poll()`, fuel, answer }));
  return gap ? { ...gap, covered: 'covered' in outcome ? outcome.covered : [] } : outcome;
}

function outcomeOf(execution: Execution): Outcome {
  if (execution.status !== 'finished') return execution;
  const report = readReport(execution.result);
  if (!report) return { status: 'failed', message: 'it changes built-ins that the sandbox needs' };
  const { events, covered, steps, crash, limit } = report;
  if (limit) return { status: 'stopped', limit };
  return { status: 'finished', events, covered, steps, crash };
}

type Report = Omit<Trace, 'status'> & { limit?: Limit };

/** The program shares its built-ins with the guest runtime, so the report may be anything. */
function readReport(text: string): Report | undefined {
  try {
    const report = JSON.parse(text) as Report;
    const isSound =
      report.covered.every(Number.isInteger) &&
      [...report.events, report.crash ?? ''].every((item: unknown) => typeof item === 'string') &&
      Array.isArray(report.events) &&
      [undefined, 'steps', 'stack', 'memory'].includes(report.limit);
    return isSound ? report : undefined;
  } catch {
    return undefined;
  }
}
