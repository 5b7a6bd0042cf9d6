import { dirname, join } from 'node:path';
import { workerData } from 'node:worker_threads';
import { processInput, type Job } from '../files/process-inputs.ts';
import { isModule } from '../files/read-config-file.ts';
import { serveTasks, type WorkerPlan } from '../files/workers.ts';
import type { ChosenConfig } from './chosen-config.ts';

/** The commands that share a large class between threads, and from how many files each. */
const COMMANDS = {
  check: { load: () => import('./commands/check.ts'), filesPerThread: 3000 },
  suggest: { load: () => import('./commands/suggest.ts'), filesPerThread: 3000 },
  'suggest --per-file': { load: () => import('./commands/suggest.ts'), filesPerThread: 200 },
  rewrite: { load: () => import('./commands/rewrite.ts'), filesPerThread: 200 },
};

interface Order {
  command: keyof typeof COMMANDS;
  flags: object;
}

/** A function cannot be sent to a thread, so each makes the job anew with the command's `jobFor`. */
export function workersFor(
  command: Order['command'],
  flags: object,
  config?: ChosenConfig,
): WorkerPlan | undefined {
  // A config that is a program would run once on each thread, and might not do the same on all.
  if (config?.path !== undefined && isModule(config.path)) return undefined;
  return {
    script: join(dirname(__filename), 'worker.js'),
    workerData: { command, flags } satisfies Order,
    tasksPerThread: COMMANDS[command].filesPerThread,
  };
}

/** What a worker thread runs in place of `main`. */
export async function work(): Promise<void> {
  const { command, flags } = workerData as Order;
  const { jobFor } = await COMMANDS[command].load();
  const job: Job<unknown> = jobFor(flags as never);
  serveTasks((input) => processInput(input, job));
}
