import { GUEST_SCRIPTS } from '#guest-scripts';
import { GUEST } from './guest.ts';
import { calculate } from './node/calculate.ts';
import type { Execution, Limit, Sandbox } from './sandbox.ts';

export interface Call {
  /** Source text, seen from the program's top level. `it` is the result of the first call. */
  callee: string;
  /** Source text too. Without arguments the callee is only read. */
  args?: string[];
}

interface TimeUse {
  /** `calendar` if the run read the clock, and then a part or the text of some date. */
  reads?: 'clock' | 'calendar' | undefined;
}

export interface Trace extends TimeUse {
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

interface Breach {
  /** The code of an assumption that the calls broke, if the program checks any. */
  breaks?: string | undefined;
}

export type Run = (Outcome | Gap) & TimeUse & Breach;

export interface Request {
  /** From `alignBuiltIns`. */
  alignment: string;
  /** From `prepareProgram`. */
  program: string;
  calls: readonly Call[];
  /** Top-level expressions whose last value is observed. */
  watched: readonly string[];
  fuel: number;
  /** What `Date.now()` starts at, if not the sandbox's usual date. */
  date?: number | undefined;
}

/** Loads a program afresh, makes some calls, and tells what happened. */
export async function runProgram(sandbox: Sandbox, request: Request): Promise<Run> {
  const { alignment, program, calls, watched, fuel, date } = request;
  const start = `${GUEST}.start(${JSON.stringify(calls)}, ${JSON.stringify(watched)}, ${String(date)})`;
  const scripts = [GUEST_SCRIPTS.verify, alignment, program, start];
  let gap: Omit<Gap, 'covered'> | undefined;
  let reads: TimeUse['reads'];
  let breaks: Breach['breaks'];
  function answer([topic = '', ...details]: string[]): string {
    if (topic === 'breaks') {
      breaks = details[0];
      return '';
    }
    if (topic === 'reads') {
      reads = details[0] === 'calendar' ? 'calendar' : 'clock';
      return '';
    }
    if (topic === 'prototype-keys') return prototypeKeys(details[0]);
    if (topic !== 'unlike' && topic !== 'missing-import') return calculate(topic, details);
    gap ??= { status: topic === 'unlike' ? 'unlike-node' : topic, name: details.join() };
    return '';
  }
  // The program's script only defines its modules, so it is compiled once for all of its runs.
  const job = { scripts, sharedScripts: 3, poll: `${GUEST}.poll()`, fuel, answer };
  const outcome = outcomeOf(await sandbox.run(job));
  return gap
    ? { ...gap, covered: 'covered' in outcome ? outcome.covered : [], breaks }
    : { ...outcome, reads, breaks };
}

function prototypeKeys(typeName: string | undefined): string {
  const type = [Array, String].find(({ name }) => name === typeName) ?? Object;
  return JSON.stringify(Object.getOwnPropertyNames(type.prototype));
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
