import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  is,
  isArray,
  ownKeys,
  stringify,
  type Method,
} from './built-ins.ts';
import { toText } from './coercions.ts';
import { isEngineError } from './engine-errors.ts';
import { record, run } from './observations.ts';

export const ITERATOR_ITEMS = 50;

/** The objects shown so far, each with its number. */
export type Seen = Map<unknown, number>;

/**
 * Gives two values the same text only if a program could not tell them apart by their data.
 * Showing an iterator uses it up, unless it only `peeks`.
 */
export function show(
  value: unknown,
  seen: Seen = new Map(),
  peeks = false,
  showFunction: (value: Method, seen: Seen) => string = () => '[Function]',
): string {
  if (typeof value === 'string') return stringify(value);
  if (typeof value === 'bigint') return toText(value) + 'n';
  if (typeof value === 'function') return showFunction(value as Method, seen);
  if (typeof value !== 'object' || value === null) return is(value, -0) ? '-0' : String(value);
  if (value === globalThis) return 'globalThis';
  if (seen.has(value)) return '[same as object ' + toText(seen.get(value)) + ']';
  seen.set(value, seen.size + 1);

  const inner = (item: unknown): string => show(item, seen, peeks, showFunction);
  const type: { constructor?: { name?: unknown } } | null = getPrototypeOf(value);
  const typeName: unknown = type === null ? '[no prototype]' : (type.constructor?.name ?? '');
  const name = String(typeName);
  const parts: string[] = [];
  let keys = ownKeys(value);
  const field = (key: PropertyKey): string => {
    const {
      value: held,
      get,
      set,
    } = getOwnPropertyDescriptor(value, key) as Record<string, unknown>;
    return get || set ? '[accessor]' : inner(held);
  };

  if (isArray(value)) {
    let next = 0;
    const holesUpTo = (index: number): void => {
      if (index > next) parts.push('<' + toText(index - next) + ' empty>');
    };
    keys = keys.filter((key) => {
      if (typeof key !== 'string' || String(+key >>> 0) !== key) return key !== 'length';
      holesUpTo(+key);
      parts.push(field(key));
      next = +key + 1;
      return false;
    });
    holesUpTo(value.length);
  } else if (value instanceof Error) {
    if (isEngineError(value)) return name;
    parts.push(inner(value.message));
    keys = keys.filter(
      (key) => !/^(stack|message|fileName|(line|column)Number)$/.test(String(key)),
    );
  } else if (value instanceof Map) {
    value.forEach((item, key) => parts.push(inner(key) + ' => ' + inner(item)));
  } else if (value instanceof Set) {
    value.forEach((item) => parts.push(inner(item)));
  } else if (value instanceof RegExp) {
    parts.push(String(value));
  } else if (value instanceof ArrayBuffer || value instanceof DataView) {
    const { buffer } = value as { buffer?: ArrayBuffer };
    parts.push(new Uint8Array(buffer ?? (value as ArrayBuffer)).join());
  } else if ([Date, Number, String, Boolean, BigInt].some((box) => value instanceof box)) {
    parts.push(inner(value.valueOf()));
  } else if (!peeks && value instanceof Promise) {
    const label = 'promise ' + toText(seen.size);
    value.then(
      (item) => record(label + ' gives', show(item)),
      (error: unknown) => record(label + ' rejects', show(error)),
    );
  } else if (!peeks && / Iterator$|^Generator$/.test(String(tagOf(value)))) {
    try {
      let step: { done?: boolean; value?: unknown } = {};
      for (let count = 0; count < ITERATOR_ITEMS && !step.done; count++) {
        step = (value as Iterator<unknown, unknown>).next();
        parts.push((step.done ? 'return ' : '') + inner(step.value));
      }
    } catch (error) {
      if (isEngineError(error)) run.reached = [];
      parts.push('throw ' + inner(error));
    }
  }
  for (const key of keys) {
    const label = typeof key === 'string' && !/^\w+$/.test(key) ? stringify(key) : String(key);
    parts.push(label + ': ' + field(key));
  }
  const prefix = name === 'Object' || name === 'Array' || name === '' ? '' : name + ' ';
  return prefix + (isArray(value) ? '[' + parts.join(', ') + ']' : '{' + parts.join(', ') + '}');
}

export function tagOf(value: unknown): unknown {
  return (value as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag];
}

/** What was thrown, for a reader. */
export function showThrown(error: unknown): string {
  return error instanceof Error ? error.name + ': ' + error.message : show(error);
}
