import { globals, type Method } from '../built-ins.ts';
import { clock } from '../dates.ts';
import { runNextTimer, timers } from '../timers.ts';
import { caught, halt, stop } from './budget.ts';

/** It has no prototype, so that nothing a program adds to all objects makes it look like a promise. */
export interface Ending {
  threw: boolean;
  value: unknown;
}

const MAX_TIMERS = 20_000;
const setTimer = globals.setTimeout as Method;

/** While timers are fake, only the test moves the clock. */
export const fakeTimers = { areOn: false };
let onIdle: (() => void) | undefined;

export const soon = (callback: (...args: never[]) => unknown, ...args: unknown[]): unknown =>
  setTimer(callback, 0, ...args);
globals.setImmediate = soon;
globals.clearImmediate = globals.clearTimeout;

/** The host calls this whenever no promise job is left. */
export function poll(): string {
  const wake = onIdle;
  onIdle = undefined;
  wake?.();
  return wake ? 'more' : 'done';
}

/** Runs an action, and then the timers until its promise settles. Time is simulated. */
export async function settle(action: () => unknown, timeout = Infinity): Promise<Ending> {
  const state: { ending: Ending | undefined } = { ending: undefined };
  const end = (threw: boolean, value: unknown): Ending =>
    (state.ending ??= { __proto__: null, threw, value: threw ? caught(value) : value } as Ending);
  const deadline = clock.elapsed + timeout;
  void (async () => {
    try {
      end(false, await action());
    } catch (error) {
      end(true, error);
    }
  })();
  for (let count = 0; ; count++) {
    await new Promise<void>((resolve) => (onIdle = resolve));
    if (state.ending ?? stop) return end(true, undefined);
    try {
      if (fakeTimers.areOn || count > MAX_TIMERS || !hasTimerBy(deadline)) halt('never-settles');
      runNextTimer();
    } catch (error) {
      end(true, error);
    }
  }
}

export function hasTimerBy(time: number): boolean {
  for (const { due } of timers.values()) if (due <= time) return true;
  return false;
}
