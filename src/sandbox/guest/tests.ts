// The runtime of a test. The tests, and the one to run, are handed over before the student's code
// starts, and only once. With no test chosen, it reports their descriptions.
import './world.ts';
import { admitTimer, runNextTimer, timers } from './timers.ts';
import { assert, failure, noteFailure } from './assert.ts';
import { globals, stringify, type Method } from './built-ins.ts';
import { toText } from './coercions.ts';
import { noteLimit } from './engine-errors.ts';
import { publish } from './host.ts';
import { run } from './observations.ts';
import { showThrown } from './show.ts';
import { step } from './steps.ts';

type Action = () => unknown;
type TestBody = (done?: (error?: Error) => void) => unknown;

interface Group {
  /** The names of the groups, as JSON with a comma after each. */
  path: string;
  before: Action;
  after: Action;
}

const module = (globals.module = { exports: (globals.exports = {}) });
let suite: Method | undefined;
let chosen: number | undefined;
let count = 0;
let descriptions = '';
let group: Group = { path: '', before() {}, after() {} };
let running: { body: TestBody; group: Group } | undefined;
let state: 'loading' | 'waiting' | 'done' = 'loading';

publish({
  define(tests: Method, index: number) {
    if (suite) return;
    suite = tests;
    chosen = index;
  },
  step,
  caught: noteLimit,
  start,
  poll,
});

function describe(name: unknown, body: Action): void {
  const outer = group;
  const path = outer.path + stringify(toText(name)) + ',';
  group = { path, before: () => outer.before(), after: () => outer.after() };
  body();
  group = outer;
}

function it(name: unknown, body: TestBody): void {
  descriptions += (count > 0 ? ',[' : '[') + group.path + stringify(toText(name)) + ']';
  if (count++ === chosen) running = { body, group };
}

/** Only what really is asynchronous waits, since a program can tamper with promises. */
const inTurn = (first: Action, second: Action) => (): unknown => {
  const result = first();
  const isThenable = typeof (result as { then?: unknown } | undefined)?.then === 'function';
  return isThenable ? (async () => (await result, second()))() : second();
};
const before = (hook: Action): void => void (group.before = inTurn(group.before, hook));
const after = (hook: Action): void => void (group.after = inTurn(hook, group.after));
const require = (name: string): unknown =>
  /^(node:)?assert(\/strict)?$/.test(name) ? assert : module.exports;
const withDone = (body: TestBody) => () =>
  new Promise<void>((resolve, reject) => body((error) => (error ? reject(error) : resolve())));

function fail(error: unknown): void {
  noteFailure('It throws an error.', () => 'It throws ' + showThrown(error) + '.');
  noteLimit(error);
}

function start(): void {
  if (state !== 'loading') return;
  state = 'waiting';
  const finish = (): void => void (state = 'done');
  try {
    suite?.(describe, describe, it, it, before, before, after, after, assert, require);
    if (!running) {
      finish();
      return;
    }
    const { body, group } = running;
    const test = inTurn(group.before, body.length > 0 ? withDone(body) : body);
    const result = inTurn(inTurn(test, group.after), finish)() as Promise<unknown> | undefined;
    result?.catch(fail);
  } catch (error) {
    fail(error);
  }
}

function poll(): string {
  if (state === 'waiting' && failure === undefined && timers.size > 0 && admitTimer()) {
    try {
      runNextTimer();
    } catch (error) {
      fail(error);
    }
    return 'more';
  }
  if (state !== 'done') noteFailure('It waits for something that never happens.');
  const text = (value: unknown): string =>
    value === undefined ? 'null' : stringify(toText(value));
  return (
    '{"tests":[' +
    descriptions +
    '],"failure":' +
    text(failure) +
    ',"limit":' +
    text(run.limit) +
    '}'
  );
}
