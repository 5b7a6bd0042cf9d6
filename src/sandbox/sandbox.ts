import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import releaseBuild from '@jitl/quickjs-wasmfile-release-sync';
import { CLOCK_MILLISECONDS, HOST } from './guest.ts';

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
  /** Evaluated whenever no promise job is left, until it gives something other than `'more'`. */
  poll: string;
  /** QuickJS takes about 10,000 jumps and calls for each unit of fuel. */
  fuel: number;
  /** Becomes the global `HOST`. The first script must take it away before a program runs. */
  answer?: (question: string[]) => string;
}

const MEMORY_BYTES = 64 * 2 ** 20;
const STACK_BYTES = 256 * 2 ** 10;
const PAGE_BYTES = 2 ** 16;
const INITIAL_PAGES = 256;

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => never };

/** Runs untrusted JavaScript in QuickJS. Only text goes in or out. */
export class Sandbox {
  private engine: Promise<QuickJSWASMModule> | undefined;

  async run(job: Job): Promise<Execution> {
    const loading = (this.engine ??= loadEngine());
    let engine;
    try {
      engine = await loading;
    } catch (error) {
      this.engine = undefined;
      return { status: 'no-sandbox', message: whyNoSandbox(error) };
    }
    // Another run broke this engine while this one waited.
    if (this.engine !== loading) return this.run(job);

    let execution: Execution | undefined;
    try {
      const runtime = engine.newRuntime();
      runtime.setMaxStackSize(STACK_BYTES);
      runtime.setMemoryLimit(MEMORY_BYTES);
      const context = runtime.newContext();
      execution = execute(context, job);
      if (execution.status === 'stopped' && execution.limit === 'memory') {
        this.engine = undefined;
      } else {
        context.dispose();
        runtime.dispose();
      }
      return execution;
    } catch (error) {
      // The host's stack ran out inside the WebAssembly, or it trapped. Its heap is now unsound.
      this.engine = undefined;
      const overflowed = /call stack|recursion/.test(String(error));
      return execution ?? { status: 'stopped', limit: overflowed ? 'stack' : 'memory' };
    }
  }
}

async function loadEngine(): Promise<QuickJSWASMModule> {
  // The package's types describe its CommonJS form, in which the default export is nested.
  const build = 'default' in releaseBuild ? releaseBuild.default : releaseBuild;
  // QuickJS's own limit misses many small allocations in this build, so the memory is capped too.
  const wasmMemory = new WebAssembly.Memory({
    initial: INITIAL_PAGES,
    maximum: INITIAL_PAGES + MEMORY_BYTES / PAGE_BYTES,
  });
  const silent = { print: (): void => undefined, printErr: (): void => undefined };
  const options = { wasmMemory, emscriptenModule: { ...silent, wasmMemory } };
  return newQuickJSWASMModuleFromVariant(newVariant(build, options));
}

function whyNoSandbox(error: unknown): string {
  const [firstLine = ''] = String(error).split('\n');
  const cause = /memory/i.test(firstLine)
    ? 'there is no room for its memory. WebAssembly reserves about 10 GiB of address space, which `ulimit -v` may forbid'
    : firstLine.slice(0, 200).replace(/\.$/, '');
  return `The sandbox cannot start: ${cause}.`;
}

function execute(context: QuickJSContext, { scripts, poll, fuel, answer }: Job): Execution {
  if (answer) {
    const host = context.newFunction(HOST, (...texts) =>
      context.newString(answer(texts.map((text) => context.getString(text)))),
    );
    context.setProp(context.global, HOST, host);
    host.dispose();
  }
  const deadline = Date.now() + CLOCK_MILLISECONDS;
  let used = 0;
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

  for (const script of scripts) {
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
