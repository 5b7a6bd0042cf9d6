import { dirname, join } from 'node:path';
import { isModule } from '../files/read-config-file.ts';
import type { WorkerPlan } from '../files/workers.ts';
import type { ChosenConfig } from './chosen-config.ts';

/** Each command that reads many files, and how many of them pay for a thread. */
const FILES_PER_THREAD = {
  check: 3000,
  'check --together': Infinity,
  suggest: 3000,
  'suggest --per-file': 200,
  rewrite: 200,
  // Beside the slow sandbox, threads would gain nothing, and read a file long before it is written.
  'rewrite --verify': Infinity,
  search: Infinity,
  report: Infinity,
  grade: Infinity,
  init: Infinity,
};

export interface Order {
  command: keyof typeof FILES_PER_THREAD;
  flags: object;
}

/** A function cannot be sent to a worker, so each makes the job anew with the command's `jobFor`. */
export function workersFor(
  command: Order['command'],
  flags: object,
  config?: ChosenConfig,
): WorkerPlan {
  // A config that is a program would run once on each thread, and might not do the same on all.
  const isProgram = config?.path !== undefined && [config.path, ...config.bases].some(isModule);
  return {
    script: join(dirname(__filename), 'worker.js'),
    workerData: { command, flags } satisfies Order,
    tasksPerThread: isProgram ? Infinity : FILES_PER_THREAD[command],
  };
}
