import type { Limit } from '../sandbox.ts';

interface Observations {
  events: string[];
  /** By site, what the current call has run. Emptied if the engine stops that call half way. */
  reached: boolean[];
  limit: Limit | undefined;
  /** The first uncaught error of the engine's own. */
  crash: string | undefined;
}

/** Every field is there from the start, or `Object.prototype` could answer for it. */
export const run: Observations = { events: [], reached: [], limit: undefined, crash: undefined };

export function record(kind: string, text: string): void {
  run.events[run.events.length] = kind + ' ' + text;
}
