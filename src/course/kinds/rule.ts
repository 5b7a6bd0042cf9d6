import { ofKind } from '../../rules/arguments.ts';
import { defineRule, rules, type NodePredicate, type Rule } from '../../rules/index.ts';
import { exactly, FUNCTION, itemOf } from '../../validation/scalars.ts';
import { either } from '../../validation/shape.ts';
import { ruleKind } from './rule-kind.ts';

const BUILT_IN = itemOf<Rule>('rule', Object.values(rules));

export const RULE = either(
  "a rule's name",
  BUILT_IN,
  // YAML reads the name of the rule `null` as a value.
  exactly(null).map((_, key) => BUILT_IN.read('null', key)),
  ofKind<Rule>('rule'),
  FUNCTION.map((test) => {
    // A function written after `rule:` takes that key as its name.
    const name = ['', 'rule'].includes(test.name) ? 'custom' : test.name;
    return defineRule({ name, description: 'this construct', matches: [test as NodePredicate] });
  }),
).about('A built-in rule.');

export const RULE_KIND = ruleKind({ value: RULE, define: (rule) => rule });
