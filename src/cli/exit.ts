import { IS_TUNABLE_V8 } from '../files/tune-v8.ts';
import type { ExitStatus } from './exit-status.ts';

/** Left to end by itself, Node 20 first waits for V8 to optimise code that will never run again. */
export function exitWith(status: ExitStatus): void {
  process.exitCode = status;
  const isAllWritten = process.stdout.writableLength + process.stderr.writableLength === 0;
  // Later versions end more safely by themselves: `exit` can deadlock with their compiler threads.
  if (IS_TUNABLE_V8 && isAllWritten) process.exit();
}
