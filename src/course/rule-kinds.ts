import { DOTTED_NAME, NAME } from '../rules/arguments.ts';
import { functionRule, type FunctionSchema } from '../rules/functions/index.ts';
import { FUNCTION_SCHEMA } from '../rules/functions/compile-schema.ts';
import { defineRule, globalRule, methodRule } from '../rules/index.ts';
import { outlineRule } from '../rules/outlines/outline-rule.ts';
import { PATTERN_OPTIONS } from '../rules/patterns/options.ts';
import { patternRule } from '../rules/patterns/pattern-rule.ts';
import { ANYTHING, TEXT, trimmed } from '../validation/scalars.ts';
import { AST_GREP_KIND, QUERY_KIND } from './kinds/engine-kinds.ts';
import { EDL_KIND, EXPECT_KIND } from './kinds/expect.ts';
import { ruleKind, type RuleKind } from './kinds/rule-kind.ts';
import { RULE_KIND } from './kinds/rule.ts';
import { SMELL_KIND } from './kinds/smell.ts';
import { KEYWORD_KIND, TOKEN_KIND } from './kinds/token.ts';

export const RULE_KINDS: Record<string, RuleKind> = {
  rule: RULE_KIND,
  selector: ruleKind({
    value: TEXT.about('An esquery selector over ESTree, as in ESLint.'),
    define: (selector) =>
      defineRule({ name: 'selector', description: `code that matches \`${selector}\``, selector }),
  }),
  method: ruleKind({
    value: trimmed('a name like `sort` (one like `Math.max` goes under "global")', NAME).about(
      'The name of a method, such as sort.',
    ),
    define: (name) => methodRule(name),
  }),
  global: ruleKind({
    value: trimmed('a name like `parseInt` or `Math.max`', DOTTED_NAME).about(
      'A global or a member of one, such as Math.max.',
    ),
    define: (path) => globalRule(path),
  }),
  pattern: ruleKind({
    value: TEXT.about('A snippet to find anywhere, such as `return _ + _`.'),
    options: PATTERN_OPTIONS,
    define: (snippet, { strict, exact, names, skip }) =>
      patternRule(snippet, { strict, exact, names, skip }),
  }),
  outline: ruleKind({
    value: TEXT.about('Code whose nesting the solution must contain. Its comments are the hints.'),
    define: (template) => outlineRule(template),
  }),
  keyword: KEYWORD_KIND,
  token: TOKEN_KIND,
  function: ruleKind({
    // `functionRule` reads it with this shape.
    value: ANYTHING.stating(FUNCTION_SCHEMA.schema).about(
      'A snippet of a whole function, or what its parts must be.',
    ),
    define: (schema) => functionRule(schema as FunctionSchema),
    subjectOf(schema) {
      const { name } = Object(schema) as { name?: unknown };
      return typeof name === 'string' ? name : undefined;
    },
  }),
  expect: EXPECT_KIND,
  edl: EDL_KIND,
  smell: SMELL_KIND,
  astGrep: AST_GREP_KIND,
  query: QUERY_KIND,
};
