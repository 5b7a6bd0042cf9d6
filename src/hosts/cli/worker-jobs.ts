import { dirname, join } from 'node:path';
import { isMainThread, workerData } from 'node:worker_threads';
import { serveInIsolation } from '../files/isolation.ts';
import { outcomeOf, processSmallInput, type Job } from '../files/process-inputs.ts';
import { isModule } from '../files/read-config-file.ts';
import type { Source } from '../files/read-source.ts';
import { serveTasks, type WorkerPlan } from '../files/workers.ts';
import type { ChosenConfig } from './chosen-config.ts';

/** Each command that reads many files, and how many of them pay for a thread. */
const COMMANDS = {
  check: { load: () => import('./commands/check.ts'), filesPerThread: 3000 },
  suggest: { load: () => import('./commands/suggest.ts'), filesPerThread: 3000 },
  'suggest --per-file': { load: () => import('./commands/suggest.ts'), filesPerThread: 200 },
  rewrite: { load: () => import('./commands/rewrite.ts'), filesPerThread: 200 },
  // Beside the slow sandbox, threads would gain nothing, and read a file long before it is written.
  'rewrite --verify': { load: () => import('./commands/rewrite.ts'), filesPerThread: Infinity },
  search: { load: () => import('./commands/search.ts'), filesPerThread: Infinity },
  report: { load: () => import('./commands/report.ts'), filesPerThread: Infinity },
  init: { load: () => import('./commands/init.ts'), filesPerThread: Infinity },
};

interface Order {
  command: keyof typeof COMMANDS;
  flags: object;
}

/** A function cannot be sent to a worker, so each makes the job anew with the command's `jobFor`. */
export function workersFor(
  command: Order['command'],
  flags: object,
  config?: ChosenConfig,
): WorkerPlan {
  // A config that is a program would run once on each thread, and might not do the same on all.
  const isProgram = config?.path !== undefined && isModule(config.path);
  return {
    script: join(dirname(__filename), 'worker.js'),
    workerData: { command, flags } satisfies Order,
    tasksPerThread: isProgram ? Infinity : COMMANDS[command].filesPerThread,
  };
}

/** What a worker thread, or the process for large files, runs in place of `main`. */
export async function work(): Promise<void> {
  if (isMainThread) {
    serveInIsolation(async (order: Order) => {
      const job = await jobOf(order);
      return (source: Source) => outcomeOf(source, job);
    });
  } else {
    const job = await jobOf(workerData as Order);
    serveTasks((input) => processSmallInput(input, job));
  }
}

async function jobOf({ command, flags }: Order): Promise<Job<unknown>> {
  const { jobFor } = await COMMANDS[command].load();
  return jobFor(flags as never);
}
