// A program shares its built-ins with the assertions. So each becomes an accessor, which gives the
// original while the runtime is at work.
import {
  apply,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  ownKeys,
  type Method,
} from '../built-ins.ts';
import { isObject } from '../coercions.ts';

/** What programs get in place of the built-in. */
export interface Slot {
  value: unknown;
}

const { deleteProperty } = Reflect;
const slots = new Map<unknown, Map<PropertyKey, Slot>>();
/** Writing one's own `filter` is an exercise. Replacing `Object.is` is not, and has no effect. */
const REPLACEABLE = new Set<unknown>([Array.prototype, String.prototype]);
/** A test's own stand-ins go here, and the assertions use none of them. */
const OPEN_GLOBALS =
  /^(console|process|prompt|alert|confirm|window|performance|(set|clear)[A-Z]\w+)$/;
const assignedByTest = new Set<unknown>();
const inherited = [Object.prototype, Array.prototype].map((owner) => ({
  owner,
  keys: new Set(ownKeys(owner)),
}));
let isTrusted = false;
let additions: { owner: object; key: PropertyKey; descriptor: object }[] = [];

export function protectBuiltIns(): void {
  const defineAsUsual = Object.defineProperty as Method;
  Object.defineProperty = function defineProperty(
    owner: object,
    key: PropertyKey,
    descriptor: Slot,
  ) {
    if (!slotOf(owner, key)) return defineAsUsual(owner, key, descriptor);
    if ('value' in descriptor) Reflect.set(owner, key, descriptor.value);
    return owner;
  } as typeof Object.defineProperty;

  const owners = new Set<unknown>(
    [
      [].keys(),
      new Map().keys(),
      new Set().keys(),
      ''[Symbol.iterator](),
      (function* () {})(),
      new Int8Array(),
    ].map(getPrototypeOf),
  );
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    const value = getOwnPropertyDescriptor(globalThis, name)?.value;
    if (OPEN_GLOBALS.test(name) || !isObject(value) || value === globalThis) continue;
    owners.add(value);
    lock(globalThis, name);
  }
  for (const owner of owners) {
    if (!isObject(owner)) continue;
    owners.add(getPrototypeOf(owner)).add(getOwnPropertyDescriptor(owner, 'prototype')?.value);
    for (const key of ownKeys(owner)) lock(owner, key);
  }
  for (const each of inherited) each.keys = new Set(ownKeys(each.owner));
}

function lock(owner: object, key: PropertyKey): void {
  const {
    value: original,
    writable,
    configurable,
    get,
  } = getOwnPropertyDescriptor(owner, key) ?? {};
  if (!configurable) return;
  if (get || !writable) return void defineProperty(owner, key, { configurable: false });
  const slot: Slot = { value: original };
  slots.set(owner, (slots.get(owner) ?? new Map<PropertyKey, Slot>()).set(key, slot));
  defineProperty(owner, key, {
    configurable: false,
    get: () => (isTrusted ? original : slot.value),
    set(this: unknown, value: unknown) {
      // `this.name = …` in a subclass of Error comes here too.
      if (this !== owner) {
        const own = {
          __proto__: null,
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        };
        if (isObject(this)) Reflect.defineProperty(this, key, own);
      } else if (
        assignedByTest.has(key) ||
        (REPLACEABLE.has(owner) && typeof key === 'string' && key !== 'constructor')
      ) {
        slot.value = value;
      }
    },
  });
}

export function slotOf(owner: unknown, key: PropertyKey): Slot | undefined {
  return slots.get(owner)?.get(key);
}

export function letTestAssign(keys: readonly string[]): void {
  for (const key of keys) assignedByTest.add(key);
}

/** Runs the runtime's own code, with the built-ins as they were before any program ran. */
export function trusted<Result>(action: () => Result): Result {
  return inMode(true, action);
}

/** Calls back into a program from trusted code. */
export function asProgram<Result>(action: () => Result): Result {
  return inMode(false, action);
}

export function trusting<Action extends (...args: never[]) => unknown>(action: Action): Action {
  return new Proxy(action, {
    apply: (target, self, args) => trusted<unknown>(() => apply(target, self, args)),
  });
}

function inMode<Result>(trust: boolean, action: () => Result): Result {
  if (isTrusted === trust) return action();
  try {
    switchTo(trust);
    return action();
  } finally {
    switchTo(!trust);
  }
}

/** What a program adds to all objects or arrays, such as a `toJSON`, is taken away meanwhile. */
function switchTo(trust: boolean): void {
  isTrusted = trust;
  if (!trust) {
    for (const { owner, key, descriptor } of additions)
      Reflect.defineProperty(owner, key, descriptor);
    additions = [];
    return;
  }
  for (const { owner, keys } of inherited) {
    const present = ownKeys(owner);
    if (present.length === keys.size) continue;
    for (const key of present) {
      if (keys.has(key)) continue;
      const descriptor = { __proto__: null, ...getOwnPropertyDescriptor(owner, key) };
      if (deleteProperty(owner, key)) additions = [...additions, { owner, key, descriptor }];
    }
  }
}
