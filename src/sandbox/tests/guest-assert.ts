/**
 * Runs inside the sandbox. Defines `assert`, from built-ins taken before the student's code can
 * replace them. A failure is noted as well as thrown, so that catching it does not undo it.
 */
export const GUEST_ASSERT = String.raw`
const method = (owner, name) => {
  const { value, get } = getOwnPropertyDescriptor(owner.prototype, name);
  return (self, ...args) => apply(value ?? get, self, args);
};
const [eachInMap, eachInSet] = [method(Map, 'forEach'), method(Set, 'forEach')];
const [timeOf, sourceOf] = [method(Date, 'getTime'), method(RegExp, 'source')];
const { keys: keysOf, hasOwn } = Object;
const [MAP, SET, DATE, REGEXP] = [Map.prototype, Set.prototype, Date.prototype, RegExp.prototype];
let failure;

function entriesOf(collection, each) {
  const entries = { __proto__: null, length: 0 };
  each(collection, (value, key) => (entries[entries.length++] = { key, value }));
  return entries;
}

function haveSameEntries(a, b, each) {
  const wanted = entriesOf(a, each);
  const found = entriesOf(b, each);
  for (let index = 0; index < wanted.length; index++) {
    let other = 0;
    while (other < found.length && !(found[other] && equal(wanted[index], found[other]))) other++;
    if (other === found.length) return false;
    found[other] = null;
  }
  return wanted.length === found.length;
}

function equal(a, b) {
  if (a === b || is(a, b) || (a == null && b == null)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const type = getPrototypeOf(a);
  if (type !== getPrototypeOf(b)) return false;
  if (type === MAP || type === SET) return haveSameEntries(a, b, type === MAP ? eachInMap : eachInSet);
  if (type === DATE) return timeOf(a) === timeOf(b);
  if (type === REGEXP) return sourceOf(a) === sourceOf(b) && a.flags === b.flags;
  if (a.length !== b.length || a instanceof Error && a.message !== b.message) return false;
  const keys = keysOf(a);
  for (let index = 0; index < keys.length; index++) {
    if (!hasOwn(b, keys[index]) || !equal(a[keys[index]], b[keys[index]])) return false;
  }
  return keys.length === keysOf(b).length;
}

function insist(holds, explain) {
  if (holds) return;
  const isFirst = failure === undefined;
  if (isFirst) failure = 'An assertion failed.';
  if (isFirst) failure = explain();
  throw new Error(failure);
}

const comparing = (same) => (actual, expected) =>
  insist(same(actual, expected), () => 'Expected ' + show(expected) + ', but got ' + show(actual) + '.');
const differing = (same) => (actual, other) =>
  insist(!same(actual, other), () => 'Expected something other than ' + show(other) + '.');

function fitsError(error, expected) {
  if (expected === undefined) return true;
  if (typeof expected === 'function') return error instanceof expected;
  const message = error instanceof Error ? error.message : error;
  return getPrototypeOf(Object(expected)) === REGEXP ? expected.test(message) : equal(error, expected) || message === expected;
}

const assert = (value) => insist(value, () => 'Expected a true value, but got ' + show(value) + '.');
assert.ok = assert;
assert.equals = assert.equal = assert.deepEqual = assert.deepStrictEqual = comparing(equal);
assert.notEquals = assert.notEqual = assert.notDeepEqual = assert.notDeepStrictEqual = differing(equal);
assert.strictEqual = comparing(is);
assert.notStrictEqual = differing(is);
assert.fail = (message = 'The test called assert.fail.') => insist(false, () => String(message));
assert.throws = (action, expected) => {
  insist(typeof action === 'function', () => 'assert.throws takes a function.');
  try {
    action();
  } catch (error) {
    isEngineError(error);
    return insist(fitsError(error, expected), () => 'Expected the error ' + show(expected) + ', but got ' + show(error) + '.');
  }
  insist(false, () => 'Expected an error, but none was thrown.');
};
`;
