import { apply, globals, type Method } from './built-ins.ts';
import { clock } from './dates.ts';

interface Timer {
  id: number;
  callback: Method;
  args: unknown[];
  wait: number;
  repeats: boolean;
  due: number;
}

const MAX_TIMERS = 1000;
export const timers = new Map<unknown, Timer>();
let timersRun = 0;
let lastId = 0;

const schedule =
  (repeats: boolean) =>
  (callback: Method, delay: number, ...args: unknown[]) => {
    const wait = delay >= 1 && delay < 2 ** 31 ? delay | 0 : 1;
    const id = ++lastId;
    timers.set(id, { id, callback, args, wait, repeats, due: clock.elapsed + wait });
    return id;
  };
globals.setTimeout = schedule(false);
globals.setInterval = schedule(true);
globals.clearTimeout = globals.clearInterval = (id: unknown) => void timers.delete(id);
globals.queueMicrotask = (callback: Method) => void Promise.resolve().then(callback);

/** Counts one more timer, and tells whether a run may have so many. */
export const admitTimer = (): boolean => ++timersRun <= MAX_TIMERS;

export function runNextTimer(): void {
  let first: Timer | undefined;
  timers.forEach((timer) => {
    if (!first || timer.due < first.due) first = timer;
  });
  const timer = first as Timer;
  clock.elapsed = timer.due;
  if (timer.repeats) timer.due += timer.wait;
  else timers.delete(timer.id);
  apply(timer.callback, undefined, timer.args);
}
