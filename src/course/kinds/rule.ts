import { ofKind } from '../../rules/arguments.ts';
import { mutationRule } from '../../rules/built-in/changes.ts';
import { defineRule, rules, type NodePredicate, type Rule } from '../../rules/index.ts';
import { having } from '../../validation/json-schema.ts';
import { BOOLEAN, exactly, FUNCTION, itemOf, nameOf } from '../../validation/scalars.ts';
import { either } from '../../validation/shape.ts';
import { wrong } from '../config-error.ts';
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

export const RULE_KIND = ruleKind({
  value: RULE,
  options: {
    permitFresh: BOOLEAN.about('For mutation: a value may be changed where it is made.'),
  },
  entrySchema: {
    if: having('permitFresh'),
    then: having('rule', nameOf('rule', [rules.mutation.name]).schema),
  },
  define(rule, { permitFresh }, { key }) {
    if (permitFresh === undefined) return rule;
    if (rule === rules.mutation) return mutationRule({ permitFresh });
    throw wrong(`${key}.permitFresh`, 'This has a meaning only beside "rule: mutation".');
  },
});
