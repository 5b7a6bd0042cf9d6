import { getPrototypeOf, is } from './built-ins.ts';
import { noteLimit } from './engine-errors.ts';
import { equal } from './equal.ts';
import { show } from './show.ts';

type Comparison = (a: unknown, b: unknown) => boolean;

/** A failure is noted as well as thrown, so that catching it does not undo it. */
export let failure: string | undefined;

/** Keeps the first. Explaining can run the student's code and throw, which leaves `plainly`. */
export function noteFailure(plainly: string, explain = () => plainly): void {
  if (failure !== undefined) return;
  failure = plainly;
  failure = explain();
}

function insist(holds: unknown, explain: () => string): void {
  if (holds) return;
  noteFailure('An assertion failed.', explain);
  throw new Error(failure);
}

const comparing = (same: Comparison) => (actual: unknown, expected: unknown) =>
  insist(
    same(actual, expected),
    () => 'Expected ' + show(expected) + ', but got ' + show(actual) + '.',
  );
const differing = (same: Comparison) => (actual: unknown, other: unknown) =>
  insist(!same(actual, other), () => 'Expected something other than ' + show(other) + '.');

function fitsError(error: unknown, expected: unknown): boolean {
  if (expected === undefined) return true;
  if (typeof expected === 'function') return error instanceof expected;
  const message = error instanceof Error ? error.message : error;
  return getPrototypeOf(Object(expected)) === RegExp.prototype
    ? (expected as RegExp).test(message as string)
    : equal(error, expected) || message === expected;
}

export const assert = (value: unknown): void =>
  insist(value, () => 'Expected a true value, but got ' + show(value) + '.');
assert.ok = assert;
assert.equals = assert.equal = assert.deepEqual = assert.deepStrictEqual = comparing(equal);
assert.notEquals =
  assert.notEqual =
  assert.notDeepEqual =
  assert.notDeepStrictEqual =
    differing(equal);
assert.strictEqual = comparing(is);
assert.notStrictEqual = differing(is);
assert.fail = (message: unknown = 'The test called assert.fail.') =>
  insist(false, () => String(message));
assert.throws = (action: () => unknown, expected: unknown) => {
  insist(typeof action === 'function', () => 'assert.throws takes a function.');
  try {
    action();
  } catch (error) {
    noteLimit(error);
    insist(
      fitsError(error, expected),
      () => 'Expected the error ' + show(expected) + ', but got ' + show(error) + '.',
    );
    return;
  }
  insist(false, () => 'Expected an error, but none was thrown.');
};
