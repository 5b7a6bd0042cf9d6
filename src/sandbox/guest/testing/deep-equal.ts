import { getOwnPropertyDescriptor, getPrototypeOf, is, isArray, ownKeys } from '../built-ins.ts';

type Fields = Record<PropertyKey, unknown>;
type Same = (a: unknown, b: unknown) => boolean;

/** As `assert.deepStrictEqual` compares, or else `assert.deepEqual`. */
export function deepEqual(actual: unknown, expected: unknown, isStrict: boolean): boolean {
  const comparing = new Map<unknown, unknown>();
  const keysOf = (value: object): PropertyKey[] =>
    ownKeys(value).filter(
      (key) =>
        (isStrict || typeof key === 'string') && getOwnPropertyDescriptor(value, key)?.enumerable,
    );

  function same(a: unknown, b: unknown): boolean {
    if (is(a, b)) return true;
    if (!hasFields(a) || !hasFields(b))
      return !isStrict && !hasFields(a) && !hasFields(b) && a == b;
    if (comparing.get(a) === b) return true;
    if (tagOf(a) !== tagOf(b) || isArray(a) !== isArray(b)) return false;
    if (isStrict && getPrototypeOf(a) !== getPrototypeOf(b)) return false;
    comparing.set(a, b);
    const [keys, wanted] = [keysOf(a), keysOf(b)];
    const isSame =
      keys.length === wanted.length &&
      haveSameContents(a, b, same) &&
      wanted.every((key) => Object.hasOwn(a, key) && same(a[key], b[key]));
    comparing.delete(a);
    return isSame;
  }
  return same(actual, expected);
}

/** Compares what is not among the enumerable properties. */
function haveSameContents(a: Fields, b: Fields, same: Same): boolean {
  if (isArray(b)) return a.length === b.length;
  if (b instanceof Error) return a.name === b.name && a.message === b.message;
  if (b instanceof RegExp) return a.source === b.source && a.flags === b.flags;
  if ([Date, Number, String, Boolean].some((box) => b instanceof box))
    return is(a.valueOf(), b.valueOf());
  if (b instanceof ArrayBuffer)
    return a instanceof ArrayBuffer && same(new Uint8Array(a), new Uint8Array(b));
  if (!(b instanceof Map || b instanceof Set)) return true;
  const unmatched = [...(a as object as Set<unknown>)];
  return (
    unmatched.length === b.size &&
    [...b].every((item) => {
      const index = unmatched.findIndex((other) => same(other, item));
      return index >= 0 && unmatched.splice(index, 1).length > 0;
    })
  );
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value);
}

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}
