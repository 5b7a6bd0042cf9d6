import { defineProperty, getPrototypeOf, globals, isArray } from '../built-ins.ts';
import { isObject, toNumber } from '../coercions.ts';
import { unlike } from '../host.ts';

globals.structuredClone = (...args: unknown[]) => {
  if (args.length === 1) return clone(args[0], new Map());
  unlike('structuredClone with other than one argument');
  return undefined;
};

function clone(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (!isObject(value) && typeof value !== 'symbol') return value;
  if (copies.has(value)) return copies.get(value);
  const type = getPrototypeOf(value);
  if (type === Date.prototype) return copies.set(value, new Date(toNumber(value))).get(value);
  const original = value as object;
  const copy = emptyLike(original, type);
  if (!copy) return undefined;
  copies.set(value, copy);
  if (copy instanceof Map) {
    (original as typeof copy).forEach((item, key) =>
      copy.set(clone(key, copies), clone(item, copies)),
    );
  } else if (copy instanceof Set) {
    (original as typeof copy).forEach((item) => copy.add(clone(item, copies)));
  } else {
    for (const key of Object.keys(original)) {
      const field = clone((original as Record<string, unknown>)[key], copies);
      defineProperty(copy, key, {
        value: field,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
  return copy;
}

function emptyLike(original: object, type: object | null): object | undefined {
  if (isArray(original)) return Array<unknown>(original.length);
  if (type === Object.prototype && !(Symbol.toStringTag in original)) return {};
  if (type === Map.prototype) return new Map();
  if (type === Set.prototype) return new Set();
  unlike('structuredClone on more than plain data');
  return undefined;
}
