import type { ChildProcess } from 'node:child_process';
import { deserialize, serialize } from 'node:v8';
import { SourceError } from '../../syntax/source-error.ts';
import { isTooLargeToPrint, TOO_LARGE_FOR_HEAP } from './heap.ts';
import type { WorkerPlan } from './workers.ts';

/** What Node exits with on Windows when it aborts. Elsewhere a signal ends it. */
const ABORTED = 134;

/** Having seen a large file's tree survive, V8 would put every later tree among the old objects. */
const KEEP_GARBAGE_YOUNG = '--no-allocation-site-pretenuring';

type Reply = { message: unknown } | { code: number | null };

export interface Isolation<Task, Result> {
  /**
   * Undefined if no process can be started, as under Node's permission model.
   *
   * @throws {SourceError} `too-large`, if the task exhausts the heap
   */
  run: (task: Task) => Promise<Result | undefined>;
  close: () => void;
}

/**
 * Does tasks, one at a time, in a second process with the same limits as this one. It is started
 * when it is needed, and again after it has died. A thread would not do: one large allocation
 * past its limit aborts the whole process.
 */
export function isolation<Task extends object, Result>(plan: WorkerPlan): Isolation<Task, Result> {
  let child: ChildProcess | undefined;
  let last: Promise<unknown> = Promise.resolve();

  async function run(task: Task): Promise<Result | undefined> {
    if (!child?.connected) child = await start(plan);
    if (!child) return undefined;
    const reply = await ask(child, task);
    if ('message' in reply) {
      if (reply.message instanceof Uint8Array) return deserialize(reply.message) as Result;
    } else {
      child = undefined;
      if (reply.code !== null && reply.code !== ABORTED) {
        throw new Error(`The process for large files exited with ${reply.code}.`);
      }
    }
    throw new SourceError(TOO_LARGE_FOR_HEAP.code, TOO_LARGE_FOR_HEAP.message);
  }

  return {
    run(task): Promise<Result | undefined> {
      const result = last.then(() => run(task));
      last = result.catch(() => undefined);
      return result;
    },
    close: () => void last.then(() => child?.kill('SIGKILL')),
  };
}

async function start({ script, workerData }: WorkerPlan): Promise<ChildProcess | undefined> {
  const { fork } = await import('node:child_process');
  try {
    // V8's last words are pages long.
    const execArgv = [...process.execArgv, KEEP_GARBAGE_YOUNG];
    const child = fork(script, { execArgv, stdio: 'ignore', serialization: 'advanced' });
    child.on('error', () => undefined);
    if (child.pid === undefined) return undefined;
    return 'message' in (await ask(child, workerData)) ? child : undefined;
  } catch {
    return undefined;
  }
}

function ask(child: ChildProcess, question: object): Promise<Reply> {
  return new Promise((resolve) => {
    const onExit = (code: number | null): void => resolve({ code });
    child.once('exit', onExit).once('message', (message) => {
      child.off('exit', onExit);
      resolve({ message });
    });
    child.send(question);
  });
}

/** The second process's side. Its first message is the plan's `workerData`. */
export function serveInIsolation(
  prepare: (workerData: never) => Promise<(task: never) => Promise<unknown>>,
): void {
  async function begin(workerData: never): Promise<void> {
    const doTask = await prepare(workerData);
    process.on('message', (task) => void doTask(task as never).then(answer));
    process.send?.('ready');
  }

  function answer(result: unknown): void {
    const bytes = serialize(result);
    process.send?.(isTooLargeToPrint(bytes.length) ? 'too large' : bytes);
  }

  process.once('message', (workerData) => void begin(workerData as never));
}
