import { edlRule, expectRule } from '../../rules/expectations/expect-rule.ts';
import type { Rule } from '../../rules/index.ts';
import { optional, readKeys, readText, wrong } from '../values.ts';
import { notTwice, TEXT_SCHEMA, type RuleKind } from './rule-kind.ts';

const BINDING = {
  description: 'The context to look in, such as total, aBird.position or Intransitive:total.',
  ...TEXT_SCHEMA,
};

export const EXPECT_KIND: RuleKind = {
  schema: {
    description: 'An inspection, such as Calls:head or Not:UsesLoop.',
    anyOf: [
      TEXT_SCHEMA,
      {
        type: 'object',
        properties: { binding: BINDING, inspection: TEXT_SCHEMA },
        required: ['inspection'],
        additionalProperties: false,
      },
    ],
  },
  options: { binding: BINDING },
  entrySchema: notTwice('expect', ['binding']),
  read(value, key, entry): Rule {
    const besideKey = `${entry.key}.binding`;
    const beside = optional(entry.values.binding, besideKey, readText);
    if (typeof value !== 'object' || value === null) {
      return expectRule(readText(value, key), beside);
    }
    const { binding, inspection } = readKeys(value, key, ['binding', 'inspection']);
    const inside = optional(binding, `${key}.binding`, readText);
    if (inside && beside) throw wrong(besideKey, 'The expectation has a binding already.');
    return expectRule(readText(inspection, `${key}.inspection`), inside ?? beside);
  },
};

export const EDL_KIND: RuleKind = {
  schema: {
    description: 'A query in EDL, such as: within `total` calls `price` && ! uses loop',
    ...TEXT_SCHEMA,
  },
  read(value, key, { under }): Rule {
    // A list under `forbid` forbids each of its expectations, and not only all of them together.
    return edlRule(readText(value, key), { needs: under === 'forbid' ? 'any' : 'all' });
  },
};
