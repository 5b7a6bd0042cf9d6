import { ArgumentError } from '../syntax/argument-error.ts';

/** `key` says where the mistake is: `forbid[1].severity`, `--level`, or nothing at the top. */
export function mistake(key: string, problem: string): ArgumentError {
  return new ArgumentError(key === '' ? problem : `${key}: ${problem}`);
}

export function expected(key: string, what: string, value: unknown): ArgumentError {
  const found = value === null || value === undefined ? 'nothing' : describeValue(value);
  return mistake(key, `Expected ${what}, but found ${found}.`);
}

/** Names a wrong value in an error message, briefly. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'a list';
  if (isOfKind(value, 'rule')) return 'a rule';
  return isOfKind(value, 'feature') ? 'a feature' : 'an object';
}

/** A tag and not a class, so that values from a second copy of the package are recognised. */
export function isOfKind(value: unknown, kind: 'feature' | 'rule'): boolean {
  // A config in YAML can have the tag, but is not thereby a rule.
  if (typeof value !== 'object' || value === null || !('matchers' in value)) return false;
  return 'kind' in value && value.kind === kind;
}
