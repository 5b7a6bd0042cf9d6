// Taken before a program, or the guest itself, can replace them.

export type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Descriptor {
  value?: unknown;
  get?: Method;
  set?: Method;
  enumerable?: boolean;
  writable?: boolean;
  configurable?: boolean;
}

/** The standard library's types say `any` where these say `unknown`. */
interface Reflection {
  getOwnPropertyDescriptor: (owner: unknown, key: PropertyKey) => Descriptor | undefined;
  getPrototypeOf: (value: unknown) => object | null;
}

export const globals: Record<string, unknown> = globalThis;
export const InternalError = globals.InternalError as ErrorConstructor;
export const { stringify } = JSON;
export const { getOwnPropertyDescriptor, getPrototypeOf }: Reflection = Object;
export const { defineProperty, hasOwn, is, keys: keysOf } = Object;
export const { ownKeys, apply, construct } = Reflect;
export const { isSafeInteger } = Number;
export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
export const { now: realTime, parse: parseZonedDate, UTC } = Date;

/* eslint-disable @typescript-eslint/unbound-method -- `apply` gives each its `this`. */
export const { getTime, getTimezoneOffset, setUTCFullYear, toUTCString } = Date.prototype;
export const { sort: sortInPlace, toSpliced } = Array.prototype;
export const { then: promiseThen } = Promise.prototype;
export const { toString: sourceText } = Function.prototype;
export const { valueOf: plainValueOf } = Object.prototype;
/* eslint-enable @typescript-eslint/unbound-method */
