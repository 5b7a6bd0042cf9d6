import { realTime } from './built-ins.ts';

/** `DEADLINE`, which the host declares anew for each run. */
declare const __alacarteDeadline: number;

export let steps = 0;

/**
 * The host is asked only every 10,000 jumps, which is long if each turn calls a slow built-in.
 * Spinning gets there at once, and unlike an error it cannot be caught.
 */
export function step(): void {
  if (++steps % 8 === 0 && realTime() > __alacarteDeadline) for (;;);
}
