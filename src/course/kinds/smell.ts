import { SMELLS } from '../../rules/expectations/smells/catalogue/index.ts';
import { CASE_STYLES } from '../../rules/expectations/smells/domain-language.ts';
import { ruleForSmell } from '../../rules/expectations/smells/smell-rule.ts';
import type { SmellDefinition } from '../../rules/expectations/smells/smell.ts';
import { listOf, record } from '../../validation/collections.ts';
import { having } from '../../validation/json-schema.ts';
import { nameOf, TEXT, trimmed, WHOLE_NUMBER } from '../../validation/scalars.ts';
import { enginesFor } from './engine-kinds.ts';
import { LANGUAGE } from './language.ts';
import { ruleKind } from './rule-kind.ts';

const DOMAIN_LANGUAGE = record({
  caseStyle: nameOf('case style', Object.keys(CASE_STYLES)).about('How names are written.'),
  minimumIdentifierSize: WHOLE_NUMBER.about('The fewest characters in a name.'),
  jargon: listOf(TEXT).about('Words that are neither too short nor misspelled.'),
  dictionary: listOf(TEXT).about('The words that names may be made of.'),
  dictionaryFilePath: TEXT.about('A file of such words, one a line.'),
}).must(
  ({ dictionary, dictionaryFilePath }) => !dictionary || !dictionaryFilePath,
  { not: { required: ['dictionary', 'dictionaryFilePath'] } },
  'Give "dictionary" or "dictionaryFilePath", not both.',
);

/** How the smells that pass the test are written: `HasRedundantIf`, `HasUsageTypos:total`. */
function smellsThat(test: (smell: SmellDefinition) => unknown): object {
  const spellings = SMELLS.filter(test).map(({ name, aliases = [], needs }) => {
    const names = [name, ...aliases].join('|');
    return needs === 'name' ? String.raw`(${names}):\s*\S[\s\S]*` : `(${names}):?`;
  });
  return trimmed('a smell', spellings.join('|')).schema;
}

const forSmells = (test: (smell: SmellDefinition) => unknown): object =>
  having('smell', smellsThat(test));

const NEEDS = [
  { if: having('domainLanguage'), then: forSmells(({ judgesNames }) => judgesNames) },
  {
    if: forSmells(({ needs }) => needs === 'dictionary'),
    then: having('domainLanguage', {
      anyOf: [having('dictionary', { type: 'array', minItems: 1 }), having('dictionaryFilePath')],
    }),
  },
  {
    if: forSmells(({ name }) => name === 'HasTooShortIdentifiers'),
    then: { not: having('domainLanguage', having('minimumIdentifierSize', { enum: [0, 1] })) },
  },
];

export const SMELL_KIND = ruleKind({
  value: TEXT.stating({
    anyOf: [
      { enum: SMELLS.filter(({ needs }) => needs !== 'name').map(({ name }) => name) },
      smellsThat(() => true),
    ],
  }).about("A beginner's smell, such as HasRedundantIf."),
  options: {
    domainLanguage: DOMAIN_LANGUAGE.about(
      'What counts as a good name, for the smells that judge names.',
    ),
    language: LANGUAGE,
  },
  readsAnyLanguage: true,
  entrySchema: { allOf: NEEDS },
  define(smell, { domainLanguage }, entry) {
    const { dictionaryFilePath: path, ...language } = domainLanguage ?? {};
    if (path === undefined) return ruleForSmell(smell, domainLanguage && language, entry.locale);
    const key = `${entry.key}.domainLanguage.dictionaryFilePath`;
    const dictionary = enginesFor(entry, key).wordsIn(path, key);
    return ruleForSmell(smell, { ...language, dictionary }, entry.locale);
  },
});
