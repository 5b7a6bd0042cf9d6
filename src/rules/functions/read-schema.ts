import { assertKeys } from '../arguments.ts';
import { compilePattern, type Pattern } from '../patterns/pattern.ts';
import { allOf, nameOfPath, wrongValue, type Compile, type Expectation } from './expectation.ts';

export function isMapping(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function pathTo(path: string, key: string): string {
  return path === '' ? key : `${path}.${key}`;
}

/** Every key must hold. They are judged in the order of the table. */
export function compileKeys<Subject>(
  spec: Record<string, unknown>,
  path: string,
  table: Record<string, Compile<Subject>>,
  otherKeys: readonly string[] = [],
): Expectation<Subject> {
  assertKeys(spec, [...Object.keys(table), ...otherKeys], nameOfPath(path));
  const parts = Object.entries(table)
    .filter(([key]) => spec[key] !== undefined)
    .map(([key, compile]) => compile(spec[key], pathTo(path, key)));
  if (parts.length === 0) throw new TypeError(`${nameOfPath(path)} asks for nothing.`);
  return allOf(parts);
}

export function readList<Item>(
  spec: unknown,
  path: string,
  readItem: (item: unknown, path: string) => Item,
): Item[] {
  if (!Array.isArray(spec)) throw wrongValue(path, 'a list', spec);
  if (spec.length === 0) throw new TypeError(`${nameOfPath(path)} is an empty list.`);
  return Array.from(spec, (item, index) => readItem(item, `${path}[${index}]`));
}

export function readSnippet(spec: unknown, path: string): string {
  if (typeof spec === 'string' && spec.trim() !== '') return spec.trim();
  throw wrongValue(path, 'a snippet of code', spec);
}

export function patternAt(path: string, ...snippet: Parameters<typeof compilePattern>): Pattern {
  try {
    return compilePattern(...snippet);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new TypeError(`${nameOfPath(path)}: ${cause.message}`, { cause });
  }
}

export const OWN_CHECK = "the exercise's own check";

export function readHook(spec: unknown, path: string): (subject: unknown) => boolean {
  if (typeof spec !== 'function') throw wrongValue(path, 'a function', spec);
  return (subject) => {
    const answer = (spec as (subject: unknown) => unknown)(subject);
    // A promise is truthy, so an async hook would pass everything.
    if (answer instanceof Promise) throw new TypeError(`${nameOfPath(path)} must not be async.`);
    return Boolean(answer);
  };
}
