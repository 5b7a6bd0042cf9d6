import { KEYWORDS, keywordRule, tokenRule } from '../../rules/built-in/tokens.ts';
import { BOOLEAN, nameOf, NUMBER, TEXT } from '../../validation/scalars.ts';
import { either } from '../../validation/shape.ts';
import { ruleKind } from './rule-kind.ts';

// YAML reads `null`, `~` and nothing at all as the same value.
const TOKEN = either(
  'a token in quotes, as in "null" or "~"',
  TEXT,
  NUMBER.stating({ minimum: 0 }),
  BOOLEAN,
).map((token) => String(token));

export const KEYWORD_KIND = ruleKind({
  value: TOKEN.stating({ anyOf: [nameOf('keyword', KEYWORDS).schema, BOOLEAN.schema] }).about(
    'One keyword, such as while.',
  ),
  define: (keyword) => keywordRule(keyword),
});

export const TOKEN_KIND = ruleKind({
  value: TOKEN.about('One keyword, operator, name or literal.'),
  define: (token) => tokenRule(token),
});
