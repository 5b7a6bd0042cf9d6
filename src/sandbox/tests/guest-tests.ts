import { GUEST_CLOCK } from '../guest-clock.ts';
import { GUEST_VALUES } from '../guest-values.ts';
import { GUEST_WORLD } from '../guest-world.ts';
import { GUEST } from '../guest.ts';
import { GUEST_ASSERT } from './guest-assert.ts';

/** What the tests get as parameters, so that a student's own `assert` cannot stand in. */
export const TEST_GLOBALS =
  'describe, context, it, test, before, beforeEach, after, afterEach, assert, require';

/**
 * Runs inside the sandbox before a program. The tests, and the one to run, are handed over before
 * the student's code starts, and only once. With no test chosen, it reports their descriptions.
 */
export const GUEST_TEST_RUNTIME = String.raw`(() => {
'use strict';
${GUEST_CLOCK}
${GUEST_VALUES}
${GUEST_WORLD}
${GUEST_ASSERT}
const module = (globalThis.module = { exports: (globalThis.exports = {}) });
let suite;
let chosen;
let count = 0;
let descriptions = '';
let group = { path: '', before() {}, after() {} };
let running;
let state = 'loading';

function describe(name, body) {
  const outer = group;
  group = { path: outer.path + stringify('' + name) + ',', before: () => outer.before(), after: () => outer.after() };
  body();
  group = outer;
}

function it(name, body) {
  descriptions += (count > 0 ? ',[' : '[') + group.path + stringify('' + name) + ']';
  if (count++ === chosen) running = { body, group };
}

// Only what really is asynchronous waits, since a program can tamper with promises.
const inTurn = (first, second) => () => {
  const result = first();
  return typeof result?.then === 'function' ? (async () => (await result, second()))() : second();
};
const before = (hook) => void (group.before = inTurn(group.before, hook));
const after = (hook) => void (group.after = inTurn(hook, group.after));
const require = (name) => (/^(node:)?assert(\/strict)?$/.test(name) ? assert : module.exports);
const withDone = (body) => () =>
  new Promise((resolve, reject) => body((error) => (error ? reject(error) : resolve())));

function fail(error) {
  const isFirst = failure === undefined;
  if (isFirst) failure = 'It throws an error.';
  isEngineError(error);
  if (isFirst) failure = 'It throws ' + (error instanceof Error ? error.name + ': ' + error.message : show(error)) + '.';
}

function start() {
  if (state !== 'loading') return;
  state = 'waiting';
  try {
    suite(describe, describe, it, it, before, before, after, after, assert, require);
    if (!running) return void (state = 'done');
    const { body, group } = running;
    const test = inTurn(group.before, body.length > 0 ? withDone(body) : body);
    const result = inTurn(inTurn(test, group.after), () => void (state = 'done'))();
    result?.catch(fail);
  } catch (error) {
    fail(error);
  }
}

function poll() {
  if (state === 'waiting' && failure === undefined && timers.size > 0 && ++timersRun <= MAX_TIMERS) {
    try {
      runNextTimer();
    } catch (error) {
      fail(error);
    }
    return 'more';
  }
  if (state !== 'done') failure ??= 'It waits for something that never happens.';
  const text = (value) => (value === undefined ? 'null' : stringify('' + value));
  return '{"tests":[' + descriptions + '],"failure":' + text(failure) + ',"limit":' + text(limit) + '}';
}

Object.defineProperty(globalThis, '${GUEST}', { value: Object.freeze({
  define(tests, index) {
    if (!suite) (suite = tests), (chosen = index);
  },
  step,
  caught: (error) => (isEngineError(error), error),
  start,
  poll,
}) });
})()`;
