import type { Rule } from '../../rules/index.ts';
import { outlineRule } from '../../structure/outline/outline-rule.ts';
import { keywordRule, tokenRule } from '../../structure/token-rule.ts';
import { readText, wrong } from '../values.ts';
import { TEXT_SCHEMA, type RuleKind } from './rule-kind.ts';

export const OUTLINE_KIND: RuleKind = {
  schema: {
    description: 'Code whose nesting the solution must contain. Its comments are the hints.',
    ...TEXT_SCHEMA,
  },
  read: (value, key) => outlineRule(readText(value, key)),
};

/** Reads both `token` and `keyword`. */
export const TOKEN_KIND: RuleKind = {
  schema: {
    description: 'One keyword, such as while. A token may also be an operator, name or literal.',
    anyOf: [TEXT_SCHEMA, { type: 'number' }, { type: 'boolean' }],
  },
  read(value, key, { values }): Rule {
    const text = readToken(value, key);
    return values.keyword === undefined ? tokenRule(text) : keywordRule(text);
  },
};

function readToken(value: unknown, key: string): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  // YAML reads `null`, `~` and nothing at all as the same value.
  if (value === null) throw wrong(key, 'Write the token in quotes, as in "null" or "~".');
  return readText(value, key);
}
