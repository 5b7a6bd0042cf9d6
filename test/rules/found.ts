import { expect } from 'vitest';
import { blacklist, type Rule } from '../../src/rules/index.ts';

/** The text of each place that a rule finds in a one-line program. */
export function found(rule: Rule, source: string) {
  const { violations, error } = blacklist([rule]).check(source);
  expect(error).toBeUndefined();
  return violations.map(({ column, endColumn }) => source.slice(column - 1, endColumn - 1));
}
