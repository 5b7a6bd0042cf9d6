import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker } from 'node:worker_threads';
import { inLanes, type Lane } from './lanes.ts';

/** How to start a thread or a process that does the same job as this one. */
export interface WorkerPlan {
  /** A script that calls `serveTasks` on a thread, and `serveInIsolation` in a process. */
  script: string;
  workerData: object;
  /** With fewer, a thread costs more to start and warm up than it saves. */
  tasksPerThread: number;
}

/** Each thread has a heap of its own, of 50 to 100 MB on a large class. */
const MOST_THREADS = 4;
/** A worker must not run dry while this thread is busy with a task of its own. */
const TASKS_SENT_AHEAD = 8;
/** About as much as the main thread has, so that much the same nesting is too deep on both. */
const STACK_MEBIBYTES = 1.15;
const LARGE_STACK_MEBIBYTES = 64;

/** How many threads pay for so many tasks, this one included. */
export function threadsFor(tasks: number, { tasksPerThread }: WorkerPlan): number {
  const most = Math.min(Math.floor(tasks / tasksPerThread), availableParallelism(), MOST_THREADS);
  return most > 1 && !hasAddressLimit() ? most : 1;
}

/** Under `ulimit -v`, as on grading servers, a worker that finds no room aborts the whole process. */
function hasAddressLimit(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'utf8'));
  } catch {
    return false;
  }
}

/**
 * Shares the tasks between this thread and workers, and yields the results in order. Unlike a
 * pool, it gets on with the work while they start, and takes over from one that fails.
 */
export async function* shareTasks<Result>(
  tasks: readonly string[],
  doHere: Lane<string, Result>,
  plan: WorkerPlan,
  threads: number,
): AsyncGenerator<Result> {
  // The pause lets the workers' answers in.
  const ownLane: Lane<string, Result> = (task) => setImmediate(task).then(doHere);
  const workers = Array.from({ length: threads - 1 }, () => startWorker(plan) ?? []).flat();
  const lanes = workers.flatMap((worker) =>
    Array<Lane<string, Result>>(TASKS_SENT_AHEAD).fill(laneTo(worker, ownLane)),
  );
  try {
    yield* inLanes(tasks, [ownLane, ...lanes]);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

/**
 * A thread whose stack holds as deep a recursion in the sandbox as Node's own does outside it. It is
 * started when it is first needed. Where there can be none, `fallback` does the task.
 */
export function largeStackLane<Task, Result>(
  plan: WorkerPlan,
  fallback: Lane<Task, Result>,
): { run: Lane<Task, Result>; close: () => void } {
  let worker: Worker | undefined;
  let lane: Lane<Task, Result> | undefined;
  return {
    run(task): Promise<Result> {
      if (!lane) {
        worker = hasAddressLimit() ? undefined : startWorker(plan, LARGE_STACK_MEBIBYTES);
        lane = worker ? laneTo(worker, fallback) : fallback;
      }
      return lane(task);
    },
    close: () => void worker?.terminate(),
  };
}

function startWorker(
  { script, workerData }: WorkerPlan,
  stackSizeMb = STACK_MEBIBYTES,
): Worker | undefined {
  try {
    return new Worker(script, { workerData, resourceLimits: { stackSizeMb } });
  } catch {
    // Node's permission model may forbid it.
    return undefined;
  }
}

function laneTo<Task, Result>(worker: Worker, fallback: Lane<Task, Result>): Lane<Task, Result> {
  const unanswered: { task: Task; answer: (result: Result | Promise<Result>) => void }[] = [];
  let hasStopped = false;
  worker.on('message', (result: Result | undefined) => {
    const asked = unanswered.shift();
    asked?.answer(result ?? fallback(asked.task));
  });
  // It exits after an error, and a task that caused one is reported when it is done here.
  worker.on('error', () => undefined);
  worker.on('exit', () => {
    hasStopped = true;
    for (const { task, answer } of unanswered.splice(0)) answer(fallback(task));
  });
  return (task) => {
    if (hasStopped) return fallback(task);
    worker.postMessage(task);
    return new Promise((answer) => unanswered.push({ task, answer }));
  };
}

/**
 * The worker's side of `shareTasks`. It answers in the order in which it was asked, and hands a
 * task back by answering `undefined`.
 */
export function serveTasks<Task, Result>(doTask: Lane<Task, Result>): void {
  let last = Promise.resolve();
  parentPort?.on('message', (task: Task) => {
    last = last.then(async () => parentPort?.postMessage(await doTask(task)));
  });
}
