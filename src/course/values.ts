import { describeValue } from '../rules/arguments.ts';
import { unknownName } from '../syntax/unknown-names.ts';
import { ConfigError } from './config-error.ts';

// Each reader takes a value and its key, such as `forbid[1].severity`, to name in its error.

export function wrong(key: string, problem: string): ConfigError {
  return new ConfigError(key === '' ? problem : `${key}: ${problem}`);
}

export function expected(key: string, what: string, value: unknown): ConfigError {
  const found = value === null || value === undefined ? 'nothing' : describeValue(value);
  return wrong(key, `Expected ${what}, but found ${found}.`);
}

export function readText(value: unknown, key: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value.trim();
  throw expected(key, 'text', value);
}

export function readBoolean(value: unknown, key: string): boolean {
  if (typeof value === 'boolean') return value;
  throw expected(key, 'true or false', value);
}

export function readName<Item extends { name: string }>(
  value: unknown,
  key: string,
  noun: string,
  known: readonly Item[],
): Item {
  const name = readText(value, key);
  const item = known.find((candidate) => candidate.name === name);
  if (item) return item;
  const names = known.map((candidate) => candidate.name);
  throw wrong(key, unknownName(noun, name, names));
}

export function readMapping(value: unknown, key: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw expected(key, 'keys with values', value);
}

export function readKeys<Key extends string>(
  value: unknown,
  key: string,
  known: readonly Key[],
): Partial<Record<Key, unknown>> {
  const mapping = readMapping(value, key);
  const stray = Object.keys(mapping).find((name) => !known.some((one) => one === name));
  if (stray !== undefined) throw wrong(key, unknownName('key', stray, known));
  return mapping as Partial<Record<Key, unknown>>;
}

export type Reader<Value> = (value: unknown, key: string) => Value;

export function readList<Item>(value: unknown, key: string, readItem: Reader<Item>): Item[] {
  if (!Array.isArray(value)) throw expected(key, 'a list', value);
  return Array.from(value, (item, index) => readItem(item, `${key}[${index}]`));
}

/** Only a key that is left out is absent. YAML reads `level:` as null, which is a slip. */
export function optional<Value>(
  value: unknown,
  key: string,
  read: Reader<Value>,
): Value | undefined {
  return value === undefined ? undefined : read(value, key);
}

/** The library refuses a wrong definition with a TypeError, which lacks the key. */
export function definedAt<Value>(key: string, define: () => Value): Value {
  try {
    return define();
  } catch (error) {
    throw error instanceof TypeError ? wrong(key, error.message) : error;
  }
}
