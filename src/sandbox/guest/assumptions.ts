import { plainValueOf } from './built-ins.ts';
import { isObject } from './coercions.ts';
import { askHost } from './host.ts';

/** Off while a file loads: that is no generated input, so it is compared whatever it breaks. */
export const assumptions = { areChecked: false };
const leftOperands: unknown[] = [];

/** Each check hands back its value, and tells the host of one that the lesson style rules out. */
export const assumed = Object.freeze({
  left: (value: unknown) => (leftOperands[leftOperands.length] = value),
  right: (value: unknown) =>
    checked('ordinary-comparison', areOrdered(leftOperands.pop(), value), value),
  stepped: (before: unknown, result: unknown) =>
    checked('numeric-step', typeof before === 'number', result),
  collection: (value: unknown) =>
    checked('steady-collection', value != null && Symbol.iterator in Object(value), value),
  keyed: (value: unknown) => checked('own-keys', value != null, value),
});

function checked(code: string, holds: boolean, value: unknown): unknown {
  if (assumptions.areChecked && !holds) {
    assumptions.areChecked = false;
    askHost?.('breaks', code);
  }
  return value;
}

function areOrdered(left: unknown, right: unknown): boolean {
  const objects = [left, right].filter(isObject);
  // Comparing here would run a program's own valueOf once more.
  if (objects.length > 0) return objects.every((value) => value.valueOf !== plainValueOf);
  if (typeof left === 'symbol' || typeof right === 'symbol') return true;
  return (left as number) < (right as number) || (left as number) >= (right as number);
}
