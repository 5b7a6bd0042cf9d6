import { setFlagsFromString } from 'node:v8';

const IS_NODE_20 = process.versions.v8.startsWith('11.3.');

/** Fewer are done before it matters. */
export const FEWEST_FILES_TO_TUNE = 200;

const FLAGS = [
  // Smaller jobs for the optimising compiler, whose queue would not empty before the run is over.
  '--max-inlined-bytecode-size-cumulative=500',
  '--no-turbo-loop-peeling',
  // Nearly all that a file allocates is garbage by the next file: collect seldom, and on one thread.
  '--semi-space-growth-factor=16',
  '--no-parallel-scavenge',
  // A full collection would otherwise start in the first idle moment, which is at the end.
  '--no-incremental-marking-task',
];

/** With workers no core is spare, and compiling takes its time from the work: do only the hottest. */
const WORKER_FLAGS = ['--interrupt-budget=300000'];

/** V8 is set up for servers. This sets it up for a run of a few seconds. */
export function tuneV8({ withWorkers }: { withWorkers: boolean }): void {
  // The flags were measured on Node 20, and a V8 that does not know one says so on standard error.
  if (!IS_NODE_20) return;
  for (const flag of withWorkers ? [...FLAGS, ...WORKER_FLAGS] : FLAGS) setFlagsFromString(flag);
}
