import { GUEST_DATES } from './guest-dates.ts';
import { HOST } from './sandbox.ts';

/** Runs inside the sandbox. A console, a clock, timers and randomness that are alike in every run. */
export const GUEST_WORLD = String.raw`
const askHost = globalThis.${HOST};
delete globalThis.${HOST};
// The host is told at once, so that neither a catch nor an endless loop can hide it.
const unlike = (what) => void askHost?.('unlike', what);

const events = [];
const record = (kind, text) => void (events[events.length] = kind + ' ' + text);

globalThis.console = {};
for (const name of ['log', 'info', 'warn', 'error', 'debug', 'table', 'dir', 'assert', 'group', 'groupEnd', 'time', 'timeEnd', 'trace', 'count', 'clear']) {
  console[name] = (...items) => record('console.' + name, items.map((item) => show(item)).join(' '));
}

let randomState = 1;
Math.random = () => (randomState = (randomState * 48271 + 1013904223) % 2147483647) / 2147483647;

${GUEST_DATES}
globalThis.performance = { now: () => elapsed };

const MAX_TIMERS = 1000;
const timers = new Map();
let timersRun = 0;
let lastTimer = 0;
const schedule = (repeats) => (callback, delay, ...args) => {
  const wait = delay >= 1 && delay < 2 ** 31 ? delay | 0 : 1;
  timers.set(++lastTimer, { callback, args, wait, repeats, due: elapsed + wait });
  return lastTimer;
};
globalThis.setTimeout = schedule(false);
globalThis.setInterval = schedule(true);
globalThis.clearTimeout = globalThis.clearInterval = (id) => void timers.delete(id);
globalThis.queueMicrotask = (callback) => void Promise.resolve().then(callback);

function runNextTimer() {
  let first;
  timers.forEach((timer, id) => {
    if (!first || timer.due < first.timer.due) first = { id, timer };
  });
  const { id, timer } = first;
  elapsed = timer.due;
  if (timer.repeats) timer.due += timer.wait;
  else timers.delete(id);
  apply(timer.callback, undefined, timer.args);
}
`;
