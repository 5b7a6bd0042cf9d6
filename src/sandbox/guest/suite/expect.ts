// Vitest's matchers, run with the built-ins as they were before any program.
import {
  addCustomEqualityTesters,
  ASYMMETRIC_MATCHERS_OBJECT,
  AsymmetricMatcher,
  chai,
  ChaiStyleAssertions,
  customMatchers,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
} from '@vitest/expect';
import { apply, defineProperty, getOwnPropertyDescriptor, type Method } from '../built-ins.ts';
import { isObject } from '../coercions.ts';
import { unlike } from '../host.ts';
import { partial } from '../node/traps.ts';
import { caught } from '../testing/budget.ts';
import { asProgram, trusted, trusting } from '../testing/protect.ts';
import { describeError } from '../testing/runtime.ts';
import { isTeachers } from '../testing/source-text.ts';
import { framework } from './tree.ts';

/** The bundler puts this in place of the global object, on which the library keeps its state. */
declare const matcherState: Record<PropertyKey, unknown>;

/** What the library notes of the running test. */
interface Task {
  type: 'test';
  promises: Promise<unknown>[];
  result: { errors?: { message: string }[] };
}

const { Assertion, util } = chai;
const matchers = Assertion.prototype as object as Record<string, Method>;
let task: Task = { type: 'test', promises: [], result: {} };
let count = 0;
let wantedCount: number | 'some' | undefined;

for (const plugIn of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers])
  chai.use(plugIn);
chai.config.truncateThreshold = 120;
matcherState.isMatcher = (value: { asymmetricMatch: unknown }) =>
  value instanceof AsymmetricMatcher || isTeachers(value.asymmetricMatch);

const assertion = trusting((value: unknown, message?: string, isSoft = false): object => {
  count++;
  const made = chai.expect(value, message);
  util.flag(made, 'vitest-test', task);
  util.flag(made, 'soft', isSoft);
  return made;
});
const members = (value: unknown, message?: string): object => assertion(value, message);
const extend = (added: object): unknown =>
  (chai.expect as object as { extend: Method }).extend(members, added);
Object.assign(members, chai.expect, matcherState[ASYMMETRIC_MATCHERS_OBJECT], {
  // Chai looks for this on whatever one of its methods is called on.
  __flags: undefined,
  extend: trusting(extend),
  addEqualityTesters: trusting(addCustomEqualityTesters),
  soft: (value: unknown, message?: string) => assertion(value, message, true),
  assertions: (wanted: number) => void (wantedCount = wanted),
  hasAssertions: () => void (wantedCount = 'some'),
  unreachable: () => chai.assert.fail('expected this not to be reached'),
});
matcherState[GLOBAL_EXPECT] = members;
setState({}, members as ExpectStatic);
extend(customMatchers);
export const expect = partial('expect', members);

for (const name of [
  'toMatchSnapshot',
  'toMatchInlineSnapshot',
  'toMatchFileSnapshot',
  'toThrowErrorMatchingSnapshot',
  'toThrowErrorMatchingInlineSnapshot',
]) {
  matchers[name] = () => unlike('snapshots');
}

for (const name of ['toThrow', 'toThrowError']) {
  const toThrow = matchers[name] as Method;
  matchers[name] = function (this: unknown, expected) {
    const subject: unknown = util.flag(this as object, 'object');
    if (typeof subject === 'function')
      util.flag(this as object, 'object', () => watched(subject as Method));
    // Jest compares only the messages of two errors.
    const isMessage = expected instanceof Error && !framework.isVitest;
    return apply(toThrow, this, [
      isMessage ? new RegExp('^' + expected.message.replace(/[^\w\s]/g, '\\$&') + '$') : expected,
    ]);
  };
}

function watched(action: Method): unknown {
  try {
    return asProgram(action);
  } catch (error) {
    // The lack of a global is noted here: it is not the error that the test waits for.
    describeError(caught(error));
    throw error;
  }
}

for (const name of Object.getOwnPropertyNames(matchers)) {
  const { value, get } = getOwnPropertyDescriptor(matchers, name) ?? {};
  if (typeof value === 'function' && name !== 'constructor')
    matchers[name] = trusting(value as Method);
  else if (get) defineProperty(matchers, name, { get: trusting(get) });
}

export const chaiModule = { ...chai, assert: trustingAll(chai.assert) };

function trustingAll(owner: object): object {
  return new Proxy(trusting(owner as Method), {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      return isObject(member) && typeof member === 'function' ? trusting(member as Method) : member;
    },
  });
}

export function beginAssertions(): void {
  task = { type: 'test', promises: [], result: {} };
  count = 0;
  wantedCount = undefined;
}

/** Throws if an assertion that was soft, or not waited for, has failed, or if some are missing. */
export async function endAssertions(): Promise<void> {
  for (const promise of [...task.promises]) await promise;
  trusted(() => {
    const [softError] = task.result.errors ?? [];
    if (softError) throw new chai.AssertionError(softError.message);
    if (wantedCount === undefined || (wantedCount === 'some' ? count > 0 : count === wantedCount))
      return;
    throw new chai.AssertionError(
      'expected ' + String(wantedCount) + ' assertions, but ' + String(count) + ' ran',
    );
  });
}
