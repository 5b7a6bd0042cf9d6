import { edlRule, expectRule } from '../../rules/expectations/expect-rule.ts';
import { record } from '../../validation/collections.ts';
import { TEXT } from '../../validation/scalars.ts';
import { either } from '../../validation/shape.ts';
import { LANGUAGE } from './language.ts';
import { merged, notTwice, ruleKind } from './rule-kind.ts';

const OPTIONS = {
  binding: TEXT.about(
    'The context to look in, such as total, aBird.position or Intransitive:total.',
  ),
};

export const EXPECT_KIND = ruleKind({
  value: either(
    'text, or keys with values',
    TEXT.map((inspection) => ({ inspection })),
    record({ ...OPTIONS, inspection: TEXT }, ['inspection']),
  ).about('An inspection, such as Calls:head or Not:UsesLoop.'),
  options: { ...OPTIONS, language: LANGUAGE },
  readsAnyLanguage: true,
  entrySchema: notTwice('expect', OPTIONS),
  define(inside, beside, entry) {
    const { inspection, binding } = merged(inside, beside, 'expect', entry);
    return expectRule(inspection, binding, { locale: entry.locale });
  },
  subjectOf: (inside, beside) => ({ ...beside, ...inside }).binding?.replace(/^Intransitive:/, ''),
});

export const EDL_KIND = ruleKind({
  value: TEXT.about('A query in EDL, such as: within `total` calls `price` && ! uses loop'),
  options: { language: LANGUAGE },
  readsAnyLanguage: true,
  // A list under `forbid` forbids each of its expectations, and not only all of them together.
  define: (query, _, { under, locale }) =>
    edlRule(query, { needs: under === 'forbid' ? 'any' : 'all', locale }),
});
