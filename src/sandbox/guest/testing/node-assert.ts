import { is, type Method } from '../built-ins.ts';
import { partial } from '../node/traps.ts';
import { caught } from './budget.ts';
import { deepEqual } from './deep-equal.ts';
import { inspect } from './inspect.ts';
import { asProgram, trusted, trusting } from './protect.ts';

type Holds = (actual: unknown, expected: unknown) => boolean;
type Thrown = { error: unknown } | undefined;

class AssertionError extends Error {
  override name = 'AssertionError';
  code = 'ERR_ASSERTION';
}

/** Each importer gets its own, so that none can change another's. */
export function createAssert(isStrict: boolean): object {
  const strictly = { equal: is, deep: (a: unknown, b: unknown) => deepEqual(a, b, true) };
  const loosely = {
    equal: (a: unknown, b: unknown) => a == b || is(a, b),
    deep: (a: unknown, b: unknown) => deepEqual(a, b, false),
  };
  const usual = isStrict ? strictly : loosely;
  const matches: Holds = (text, pattern) =>
    typeof text === 'string' && (pattern as RegExp).test(text);
  const ok = (value: unknown, message?: unknown): void =>
    insist(value, message, () => 'expected a true value, but got ' + inspect(value));
  const members = {
    ok,
    equal: comparing(usual.equal),
    notEqual: differing(usual.equal),
    strictEqual: comparing(is),
    notStrictEqual: differing(is),
    deepEqual: comparing(usual.deep),
    notDeepEqual: differing(usual.deep),
    deepStrictEqual: comparing(strictly.deep),
    notDeepStrictEqual: differing(strictly.deep),
    match: comparing(matches, 'a match for '),
    doesNotMatch: comparing(
      (text, pattern) => typeof text === 'string' && !matches(text, pattern),
      'no match for ',
    ),
    fail: (message?: unknown) => insist(false, message, () => 'Failed'),
    ifError: (value: unknown) =>
      insist(value == null, undefined, () => 'expected no error, but got ' + inspect(value)),
    throws: (action: Method, expected?: unknown, message?: unknown) =>
      expectError(thrownBy(action), expected, message),
    doesNotThrow: (action: Method) => expectNoError(thrownBy(action)),
    rejects: (action: unknown, expected?: unknown, message?: unknown) =>
      onRejection(action, (thrown) => expectError(thrown, expected, message)),
    doesNotReject: (action: unknown) => onRejection(action, expectNoError),
  };
  const assert = trusting((value: unknown, message?: unknown) => ok(value, message));
  for (const [name, member] of Object.entries(members))
    Object.assign(assert, { [name]: trusting(member) });
  const whole = partial('assert', assert);
  Object.assign(assert, {
    AssertionError,
    strict: isStrict ? whole : createAssert(true),
    default: whole,
    __esModule: true,
    then: undefined,
  });
  return whole;
}

function insist(holds: unknown, message: unknown, explain: () => string): void {
  if (holds) return;
  throw message instanceof Error
    ? message
    : new AssertionError(typeof message === 'string' ? message : explain());
}

const comparing =
  (holds: Holds, what = '') =>
  (actual: unknown, expected: unknown, message?: unknown) =>
    insist(
      holds(actual, expected),
      message,
      () => 'expected ' + what + inspect(expected) + ', but got ' + inspect(actual),
    );
const differing = (holds: Holds): ReturnType<typeof comparing> =>
  comparing((a, b) => !holds(a, b), 'something other than ');

function thrownBy(action: unknown): Thrown {
  if (typeof action !== 'function')
    throw new TypeError('expected a function, but got ' + inspect(action));
  try {
    asProgram(action as Method);
    return undefined;
  } catch (error) {
    return { error: caught(error) };
  }
}

async function onRejection(action: unknown, check: (thrown: Thrown) => void): Promise<void> {
  const promise = typeof action === 'function' ? asProgram(action as Method) : action;
  if (typeof (promise as Partial<Promise<unknown>> | undefined)?.then !== 'function') {
    throw new TypeError('expected a promise, but got ' + inspect(promise));
  }
  let thrown: Thrown;
  try {
    await promise;
  } catch (error) {
    thrown = { error: caught(error) };
  }
  trusted(() => check(thrown));
}

function expectNoError(thrown: Thrown): void {
  insist(!thrown, undefined, () => 'expected no error, but got ' + inspect(thrown?.error));
}

function expectError(thrown: Thrown, expected: unknown, message: unknown): void {
  const isMessage = typeof expected === 'string';
  insist(thrown, isMessage ? expected : message, () => 'expected an error, but none was thrown');
  if (expected === undefined || isMessage) return;
  insist(
    fits(thrown?.error, expected),
    message,
    () => 'expected the error ' + inspect(expected) + ', but got ' + inspect(thrown?.error),
  );
}

function fits(error: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return expected.test(String(error));
  if (typeof expected === 'function') {
    if (expected.prototype !== undefined && error instanceof expected) return true;
    const isErrorClass = expected === Error || expected.prototype instanceof Error;
    return !isErrorClass && (expected as Method)(error) === true;
  }
  if (typeof error !== 'object' || error === null) return false;
  const keys = [
    ...Object.keys(expected as object),
    ...(expected instanceof Error ? ['name', 'message'] : []),
  ];
  return keys.every((key) => {
    const found: unknown = Reflect.get(error, key);
    const wanted: unknown = Reflect.get(expected as object, key);
    return wanted instanceof RegExp && typeof found === 'string'
      ? wanted.test(found)
      : key in error && deepEqual(found, wanted, true);
  });
}
