import { outlineRule } from '../../rules/outlines/outline-rule.ts';
import { KEYWORDS, keywordRule, tokenRule } from '../../rules/built-in/tokens.ts';
import { readText, wrong } from '../values.ts';
import { nameSchema, TEXT_SCHEMA, type RuleKind } from './rule-kind.ts';

export const OUTLINE_KIND: RuleKind = {
  schema: {
    description: 'Code whose nesting the solution must contain. Its comments are the hints.',
    ...TEXT_SCHEMA,
  },
  read: (value, key) => outlineRule(readText(value, key)),
};

export const KEYWORD_KIND: RuleKind = {
  schema: {
    description: 'One keyword, such as while.',
    anyOf: [nameSchema(KEYWORDS), { type: 'boolean' }],
  },
  read: (value, key) => keywordRule(readToken(value, key)),
};

export const TOKEN_KIND: RuleKind = {
  schema: {
    description: 'One keyword, operator, name or literal.',
    anyOf: [TEXT_SCHEMA, { type: 'number', minimum: 0 }, { type: 'boolean' }],
  },
  read: (value, key) => tokenRule(readToken(value, key)),
};

function readToken(value: unknown, key: string): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  // YAML reads `null`, `~` and nothing at all as the same value.
  if (value === null) throw wrong(key, 'Write the token in quotes, as in "null" or "~".');
  return readText(value, key);
}
