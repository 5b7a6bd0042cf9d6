import { IS_NODE_20 } from '../files/tune-v8.ts';
import type { ExitStatus } from './exit-status.ts';

/** What Node lists for the standard streams, even when they have nothing to do. */
const IDLE_RESOURCES = ['PipeWrap', 'TTYWrap'];

/**
 * Left to end by itself, Node 20 first waits for V8 to optimise code that will never run again.
 * Later versions are left to it: there, `process.exit` can deadlock with the compiler's threads.
 */
export function exitWith(status: ExitStatus): void {
  process.exitCode = status;
  if (IS_NODE_20 && !hasWorkLeft()) process.exit();
}

/** Output may be on its way, and a config that is a program may have begun work of its own. */
function hasWorkLeft(): boolean {
  return (
    process.listenerCount('beforeExit') > 0 ||
    process.getActiveResourcesInfo().some((resource) => !IDLE_RESOURCES.includes(resource))
  );
}
