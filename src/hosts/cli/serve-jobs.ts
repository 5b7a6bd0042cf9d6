import { isMainThread, workerData } from 'node:worker_threads';
import { serveInIsolation } from '../files/isolation.ts';
import { outcomeOf, processSmallInput, type Job } from '../files/process-inputs.ts';
import { serveTasks } from '../files/workers.ts';
import type { Order } from './worker-jobs.ts';

const COMMANDS = {
  check: () => import('./check-files.ts'),
  'check --together': () => import('./check-together.ts'),
  suggest: () => import('./commands/suggest.ts'),
  'suggest --per-file': () => import('./commands/suggest.ts'),
  rewrite: () => import('./commands/rewrite.ts'),
  'rewrite --verify': () => import('./commands/rewrite.ts'),
  search: () => import('./commands/search.ts'),
  report: () => import('./commands/report.ts'),
  grade: () => import('./grade-job.ts'),
  init: () => import('./commands/init.ts'),
} satisfies Record<Order['command'], unknown>;

/** What a worker thread, or the process for large files, runs in place of `main`. */
export async function work(): Promise<void> {
  if (isMainThread) {
    serveInIsolation(async (order: Order) => {
      const job = await jobOf(order);
      return (task: never) => outcomeOf(task, job);
    });
  } else {
    const order = workerData as Order;
    const job = await jobOf(order);
    // Only jobs on single files are shared between threads. `grade` wants one for its stack.
    if (order.command === 'grade') serveTasks(async (task: never) => await job(task));
    else serveTasks((input: string) => processSmallInput(input, job as Job<unknown>));
  }
}

async function jobOf({ command, flags }: Order): Promise<Job<unknown, never>> {
  const { jobFor } = await COMMANDS[command]();
  return jobFor(flags as never);
}
