import { isOfKind, NAME } from '../rules/arguments.ts';
import {
  defineRule,
  globalRule,
  methodRule,
  rules,
  type NodePredicate,
  type Rule,
} from '../rules/index.ts';
import { AST_GREP_KIND } from './kinds/ast-grep.ts';
import { EDL_KIND, EXPECT_KIND } from './kinds/expect.ts';
import { FUNCTION_KIND } from './kinds/function.ts';
import { KEYWORD_KIND, OUTLINE_KIND, TOKEN_KIND } from './kinds/outline.ts';
import { PATTERN_KIND } from './kinds/pattern.ts';
import { QUERY_KIND } from './kinds/query.ts';
import { DOTTED_NAME, nameSchema, TEXT_SCHEMA, trimmed, type RuleKind } from './kinds/rule-kind.ts';
import { SMELL_KIND } from './kinds/smell.ts';
import { readName, readText } from './values.ts';

export const RULE_KINDS = {
  rule: {
    schema: {
      description: 'A built-in rule.',
      anyOf: [nameSchema(Object.values(rules).map(({ name }) => name)), { type: 'null' }],
    },
    read: readRule,
  },
  selector: {
    schema: { description: 'An esquery selector over ESTree, as in ESLint.', ...TEXT_SCHEMA },
    read(value, key): Rule {
      const selector = readText(value, key);
      const description = `code that matches \`${selector}\``;
      return defineRule({ name: 'selector', description, selector });
    },
  },
  method: {
    schema: { description: 'The name of a method, such as sort.', ...trimmed(NAME) },
    read: (value, key) => methodRule(readText(value, key)),
  },
  global: {
    schema: {
      description: 'A global or a member of one, such as Math.max.',
      ...trimmed(DOTTED_NAME),
    },
    read: (value, key) => globalRule(readText(value, key)),
  },
  pattern: PATTERN_KIND,
  outline: OUTLINE_KIND,
  keyword: KEYWORD_KIND,
  token: TOKEN_KIND,
  function: FUNCTION_KIND,
  expect: EXPECT_KIND,
  edl: EDL_KIND,
  smell: SMELL_KIND,
  astGrep: AST_GREP_KIND,
  query: QUERY_KIND,
} satisfies Record<string, RuleKind>;

function readRule(value: unknown, key: string): Rule {
  if (isOfKind(value, 'rule')) return value as Rule;
  if (typeof value === 'function') {
    // A function written after `rule:` takes that key as its name.
    const name = ['', 'rule'].includes(value.name) ? 'custom' : value.name;
    return defineRule({ name, description: 'this construct', matches: [value as NodePredicate] });
  }
  // YAML reads the name of the rule `null` as a value.
  return readName(value === null ? 'null' : value, key, 'rule', Object.values(rules));
}
