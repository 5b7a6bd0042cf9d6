// Deep equality, from built-ins taken before the student's code can replace them.
import {
  apply,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  is,
  keysOf,
  type Method,
} from './built-ins.ts';

type Fields = Record<string, unknown>;
type Uncurried = (self: unknown, ...args: unknown[]) => unknown;

const [eachInMap, eachInSet] = [
  uncurry(Map.prototype, 'forEach'),
  uncurry(Set.prototype, 'forEach'),
];
const [timeOf, sourceOf] = [
  uncurry(Date.prototype, 'getTime'),
  uncurry(RegExp.prototype, 'source'),
];

export function equal(a: unknown, b: unknown): boolean {
  if (a === b || is(a, b) || (a == null && b == null)) return true;
  if (!hasFields(a) || !hasFields(b)) return false;
  const type = getPrototypeOf(a);
  if (type !== getPrototypeOf(b)) return false;
  if (type === Map.prototype) return haveSameEntries(a, b, eachInMap);
  if (type === Set.prototype) return haveSameEntries(a, b, eachInSet);
  if (type === Date.prototype) return timeOf(a) === timeOf(b);
  if (type === RegExp.prototype) return sourceOf(a) === sourceOf(b) && a.flags === b.flags;
  if (a.length !== b.length || (a instanceof Error && a.message !== b.message)) return false;
  const keys = keysOf(a);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    if (!hasOwn(b, key) || !equal(a[key], b[key])) return false;
  }
  return keys.length === keysOf(b).length;
}

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function haveSameEntries(a: object, b: object, each: Uncurried): boolean {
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

function entriesOf(collection: object, each: Uncurried): Fields & { length: number } {
  const entries: Fields & { length: number } = { __proto__: null, length: 0 };
  each(collection, (value: unknown, key: unknown) => (entries[entries.length++] = { key, value }));
  return entries;
}

function uncurry(prototype: object, name: string): Uncurried {
  const descriptor = getOwnPropertyDescriptor(prototype, name);
  const method = (descriptor?.value ?? descriptor?.get) as Method;
  return (self, ...args) => apply(method, self, args);
}
