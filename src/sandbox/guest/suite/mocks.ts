// `vi` and `jest`: mock functions, spies and fake timers.
import {
  clearAllMocks,
  fn,
  isMockFunction,
  resetAllMocks,
  restoreAllMocks,
  spyOn,
  type Mock,
} from '@vitest/spy';
import { defineProperty, globals, type Method } from '../built-ins.ts';
import { clock } from '../dates.ts';
import { unlike } from '../host.ts';
import { partial } from '../node/traps.ts';
import { fakeTimers, hasTimerBy } from '../testing/event-loop.ts';
import { slotOf, trusting } from '../testing/protect.ts';
import { runNextTimer, timers } from '../timers.ts';
import { framework } from './tree.ts';

const MAX_FAKE_TIMERS = 10_000;
const spyOnMember = spyOn as (owner: object, key: PropertyKey, access?: string) => Mock;
const stubbed = new Map<string, unknown>();

/** A built-in cannot be redefined, so the spy goes in its slot. */
export const spy = trusting((owner: object, key: PropertyKey, access?: string): Mock => {
  const slot = slotOf(owner, key);
  if (!slot) return spyOnMember(owner, key, access);
  const holder = { value: slot.value as Method };
  const mock = spyOnMember(holder, 'value');
  // The mock notes its calls with built-ins, which may be the very ones that it spies on.
  const shielded = trusting(mock);
  defineProperty(slot, 'value', {
    get: () => (holder.value === mock ? shielded : holder.value),
    set: (value: Method) => void (holder.value = value),
  });
  return mock;
});

function* advance(until: number): Generator<undefined> {
  for (let count = 0; hasTimerBy(until); count++) {
    if (count > MAX_FAKE_TIMERS) throw new Error('The timers do not come to an end.');
    runNextTimer();
    yield;
  }
  if (until < Infinity) clock.elapsed = until;
}

const TIMER_RUNS: Record<string, (milliseconds: number) => Generator<undefined>> = {
  advanceTimersByTime: (milliseconds) => advance(clock.elapsed + milliseconds),
  runAllTimers: () => advance(Infinity),
  runOnlyPendingTimers: () =>
    advance(Math.max(clock.elapsed, ...Array.from(timers.values(), ({ due }) => due))),
  advanceTimersToNextTimer: () =>
    advance(
      timers.size > 0 ? Math.min(...Array.from(timers.values(), ({ due }) => due)) : clock.elapsed,
    ),
};

/** The turns that pending promises get between two timers. */
const PROMISE_TURNS = 50;

async function letPromisesRun(): Promise<void> {
  for (let turn = 0; turn < PROMISE_TURNS; turn++) await Promise.resolve();
}

function setSystemTime(time: unknown): void {
  clock.epoch = +new globalThis.Date(time as number) - clock.elapsed;
}

const members: Record<string, unknown> = {
  fn: trusting((body?: Method) => fn(body)),
  spyOn: spy,
  isMockFunction,
  mocked: (value: unknown) => value,
  clearAllMocks,
  resetAllMocks,
  restoreAllMocks,
  setTimeout: (timeout: number) => void (framework.timeout = timeout),
  stubGlobal(name: string, value: unknown) {
    if (slotOf(globalThis, name)) unlike('a stub for ' + name);
    if (!stubbed.has(name))
      stubbed.set(name, Object.getOwnPropertyDescriptor(globalThis, name)?.value);
    globals[name] = value;
  },
  unstubAllGlobals: () => stubbed.forEach((value, name) => (globals[name] = value)),
  useFakeTimers(options?: { now?: unknown }) {
    fakeTimers.areOn = true;
    if (options?.now !== undefined) setSystemTime(options.now);
    return mocks;
  },
  useRealTimers() {
    if (fakeTimers.areOn) timers.clear();
    fakeTimers.areOn = false;
    return mocks;
  },
  setSystemTime,
  clearAllTimers: () => timers.clear(),
  getTimerCount: () => timers.size,
};
for (const name of ['mock', 'doMock', 'unmock', 'resetModules', 'unstable_mockModule']) {
  members[name] = () => unlike('module mocks (' + name + ')');
}
for (const [name, start] of Object.entries(TIMER_RUNS)) {
  members[name] = (milliseconds: number) => (Array.from(start(milliseconds)), mocks);
  members[name + 'Async'] = async (milliseconds: number) => {
    await letPromisesRun();
    for (const run = start(milliseconds); !run.next().done;) await letPromisesRun();
  };
}

export const mocks: object = partial('vi', members);
