import { Checkpoints } from './checkpoints.ts';
import { Engine } from './engine.ts';
import { DEADLINE, type Answer } from './guest.ts';

/** What stopped a run. `clock` is the one limit that depends on the machine. */
export type Limit = 'steps' | 'clock' | 'stack' | 'memory';

export type Execution =
  | { status: 'finished'; result: string }
  | { status: 'stopped'; limit: Limit }
  | { status: 'failed'; message: string }
  | { status: 'no-sandbox'; message: string };

export interface Job {
  /** Scripts, run in order in one fresh global scope. */
  scripts: readonly string[];
  /**
   * How many of the first scripts other jobs start with too: one, unless told. They are run once and
   * their effect is kept, so they should only define things, and must count no steps.
   */
  sharedScripts?: number;
  /** Evaluated whenever no promise job is left, until it gives something other than `'more'`. */
  poll: string;
  /** QuickJS takes about 10,000 jumps and calls for each unit of fuel. */
  fuel: number;
  /** Becomes the global `HOST`. The first script must take it away before a program runs. */
  answer?: Answer;
  /** Fuel does not count the work inside a built-in, such as sorting a huge array. */
  milliseconds?: number;
  /**
   * Room for 10,000 calls, as on Node, instead of 1,300. Each also takes about 500 bytes of the host's
   * stack, which by default ends the run at 2,000 calls. A worker can be given a larger one.
   */
  deepStack?: boolean;
}

const USUAL_MILLISECONDS = 3000;
const STACK_BYTES = 256 * 2 ** 10;
/** The WebAssembly has 5 MiB. */
const DEEP_STACK_BYTES = 4.75 * 2 ** 20;

/** Runs untrusted JavaScript in QuickJS. Only text goes in or out. */
export class Sandbox {
  private engine: Promise<Engine> | undefined;
  private readonly checkpoints = new Checkpoints();

  async run(job: Job): Promise<Execution> {
    const loading = (this.engine ??= Engine.load());
    let engine;
    try {
      engine = await loading;
    } catch (error) {
      this.engine = undefined;
      return { status: 'no-sandbox', message: whyNoSandbox(error) };
    }
    // Another run broke this engine while this one waited.
    if (this.engine !== loading) return this.run(job);

    try {
      const execution = execute(engine, this.checkpoints, job);
      // A new engine gives the filled memory back to the machine.
      if (execution.status === 'stopped' && execution.limit === 'memory') this.engine = undefined;
      return execution;
    } catch (error) {
      // The host's stack ran out inside the WebAssembly, or it trapped. No snapshot mends that.
      this.engine = undefined;
      const overflowed = /call stack|recursion/.test(String(error));
      return { status: 'stopped', limit: overflowed ? 'stack' : 'memory' };
    }
  }
}

function whyNoSandbox(error: unknown): string {
  const [firstLine = ''] = String(error).split('\n');
  const cause = /memory/i.test(firstLine)
    ? 'there is no room for its memory. WebAssembly reserves about 10 GiB of address space, which `ulimit -v` may forbid'
    : firstLine.slice(0, 200).replace(/\.$/, '');
  return `The sandbox cannot start: ${cause}.`;
}

function execute(engine: Engine, checkpoints: Checkpoints, job: Job): Execution {
  const { scripts, sharedScripts = 1, poll, fuel, answer, milliseconds = USUAL_MILLISECONDS } = job;
  const { context } = engine;
  const start = checkpoints.bestFor(job);
  engine.restore(start?.snapshot ?? engine.blank);
  if (answer && !start) engine.offerHost();
  let questions = 0;
  engine.answer = answer && ((question) => (questions++, answer(question)));
  context.runtime.setMaxStackSize(job.deepStack ? DEEP_STACK_BYTES : STACK_BYTES);

  const deadline = Date.now() + milliseconds;
  let used = start?.usedFuel ?? 0;
  let limit: Limit | undefined;
  context.runtime.setInterruptHandler(() => {
    if (++used > fuel) limit ??= 'steps';
    if (Date.now() > deadline) limit ??= 'clock';
    return limit !== undefined;
  });
  const stopped = (): Execution | undefined => limit && { status: 'stopped', limit };

  function evaluate(code: string): Execution {
    const outcome = context.evalCode(code, 'program.js', { type: 'global' });
    const handle = outcome.error ?? outcome.value;
    const isText = outcome.error !== undefined || context.typeof(handle) === 'string';
    const text = isText && !limit ? context.getString(handle) : '';
    handle.dispose();
    return stopped() ?? (outcome.error ? failure(text) : { status: 'finished', result: text });
  }

  for (const [index, script] of scripts.slice(0, sharedScripts).entries()) {
    if (start && index < start.scripts.length) continue;
    const execution = evaluate(script);
    if (execution.status !== 'finished') return execution;
    // The next job may answer otherwise, and must hear the question.
    if (questions > 0) continue;
    checkpoints.add({
      scripts: scripts.slice(0, index + 1),
      hasHost: answer !== undefined,
      usedFuel: used,
      snapshot: engine.snapshot(),
    });
  }
  for (const script of [`const ${DEADLINE} = ${deadline};`, ...scripts.slice(sharedScripts)]) {
    const execution = evaluate(script);
    if (execution.status !== 'finished') return execution;
  }
  for (;;) {
    // In batches, since a promise chain can swallow the interrupt and go on.
    while (!limit && context.runtime.hasPendingJob()) {
      context.runtime.executePendingJobs(100).dispose();
    }
    const execution = stopped() ?? evaluate(poll);
    if (execution.status !== 'finished' || execution.result !== 'more') return execution;
  }
}

function failure(message: string): Execution {
  if (message.includes('stack overflow')) return { status: 'stopped', limit: 'stack' };
  // With no memory left, QuickJS cannot even make the error.
  const isMemory = /out of memory|^(null)?$/.test(message);
  return isMemory ? { status: 'stopped', limit: 'memory' } : { status: 'failed', message };
}
