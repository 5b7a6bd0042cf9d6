import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Fewer are done before it matters, and V8 turns down saved bytecode once it is tuned. */
const FEWEST_FILES = 200;

const FLAGS = [
  // Smaller jobs for the optimising compiler, whose queue would not empty before the run is over.
  '--max-inlined-bytecode-size-cumulative=500',
  // Nearly all that a file allocates is garbage by the next file: collect seldom, and on one thread.
  '--semi-space-growth-factor=16',
  '--no-parallel-scavenge',
];

/** With no core to spare, compiling takes its time from the work, so only the hottest code is. */
const WHEN_CORES_ARE_BUSY = ['--interrupt-budget=300000'];

/** V8 is set up for servers. This sets it up for a run of a few seconds. */
export function tuneV8(files: number, threads: number): void {
  // The flags were measured on Node 20, and a V8 that does not know one says so on standard error.
  if (files < FEWEST_FILES || !process.versions.v8.startsWith('11.3.')) return;
  const flags = threads < availableParallelism() ? FLAGS : [...FLAGS, ...WHEN_CORES_ARE_BUSY];
  for (const flag of flags) setFlagsFromString(flag);
}
