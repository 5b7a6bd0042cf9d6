import { SMELLS } from '../../rules/expectations/smells/catalogue/index.ts';
import {
  CASE_STYLES,
  type DomainLanguage,
} from '../../rules/expectations/smells/domain-language.ts';
import { smellRule } from '../../rules/expectations/smells/smell-rule.ts';
import type { SmellDefinition } from '../../rules/expectations/smells/smell.ts';
import type { Rule } from '../../rules/index.ts';
import { expected, optional, readKeys, readList, readName, readText, wrong } from '../values.ts';
import { enginesFor } from './engines.ts';
import {
  having,
  nameSchema,
  TEXT_SCHEMA,
  trimmed,
  type Entry,
  type RuleKind,
} from './rule-kind.ts';

const WORDS_SCHEMA = { type: 'array', items: TEXT_SCHEMA };

const LANGUAGE_KEYS = {
  caseStyle: { description: 'How names are written.', ...nameSchema(Object.keys(CASE_STYLES)) },
  minimumIdentifierSize: {
    description: 'The fewest characters in a name.',
    type: 'integer',
    minimum: 0,
  },
  jargon: { description: 'Words that are neither too short nor misspelled.', ...WORDS_SCHEMA },
  dictionary: { description: 'The words that names may be made of.', ...WORDS_SCHEMA },
  dictionaryFilePath: { description: 'A file of such words, one a line.', ...TEXT_SCHEMA },
};

/** How the smells that pass the test are written: `HasRedundantIf`, `HasUsageTypos:total`. */
function smellsThat(test: (smell: SmellDefinition) => unknown): object {
  const spellings = SMELLS.filter(test).map(({ name, aliases = [], needs }) => {
    const names = [name, ...aliases].join('|');
    return needs === 'name' ? String.raw`(${names}):\s*\S[\s\S]*` : `(${names}):?`;
  });
  return trimmed(spellings.join('|'));
}

const NEEDS = [
  {
    if: having('domainLanguage'),
    then: having(
      'smell',
      smellsThat((one) => one.judgesNames),
    ),
  },
  {
    if: having(
      'smell',
      smellsThat(({ needs }) => needs === 'dictionary'),
    ),
    then: having('domainLanguage', {
      anyOf: [having('dictionary', { type: 'array', minItems: 1 }), having('dictionaryFilePath')],
    }),
  },
  {
    if: having(
      'smell',
      smellsThat(({ name }) => name === 'HasTooShortIdentifiers'),
    ),
    then: { not: having('domainLanguage', having('minimumIdentifierSize', { enum: [0, 1] })) },
  },
];

export const SMELL_KIND = {
  schema: {
    description: "A beginner's smell, such as HasRedundantIf.",
    anyOf: [
      { enum: SMELLS.filter(({ needs }) => needs !== 'name').map(({ name }) => name) },
      smellsThat(() => true),
    ],
  },
  entrySchema: { allOf: NEEDS },
  options: {
    domainLanguage: {
      description: 'What counts as a good name, for the smells that judge names.',
      type: 'object',
      properties: LANGUAGE_KEYS,
      additionalProperties: false,
      not: { required: ['dictionary', 'dictionaryFilePath'] },
    },
  },
  read: readSmell,
} satisfies RuleKind;

function readSmell(value: unknown, key: string, entry: Entry): Rule {
  const language = optional(
    entry.values.domainLanguage,
    `${entry.key}.domainLanguage`,
    (...given) => readDomainLanguage(...given, entry),
  );
  return smellRule(readText(value, key), language);
}

function readDomainLanguage(value: unknown, key: string, entry: Entry): DomainLanguage {
  const values = readKeys(value, key, Object.keys(LANGUAGE_KEYS));
  const fileKey = `${key}.dictionaryFilePath`;
  const path = optional(values.dictionaryFilePath, fileKey, readText);
  const listed = optional(values.dictionary, `${key}.dictionary`, readWords);
  if (path !== undefined && listed) {
    throw wrong(key, 'Give "dictionary" or "dictionaryFilePath", not both.');
  }
  const sizeKey = `${key}.minimumIdentifierSize`;
  return {
    caseStyle: optional(values.caseStyle, `${key}.caseStyle`, readCaseStyle),
    minimumIdentifierSize: optional(values.minimumIdentifierSize, sizeKey, readSize),
    jargon: optional(values.jargon, `${key}.jargon`, readWords),
    dictionary: path === undefined ? listed : enginesFor(entry, fileKey).wordsIn(path, fileKey),
  };
}

function readCaseStyle(value: unknown, key: string): string {
  const known = Object.keys(CASE_STYLES).map((name) => ({ name }));
  return readName(value, key, 'case style', known).name;
}

function readSize(value: unknown, key: string): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return value;
  throw expected(key, 'a whole number', value);
}

function readWords(value: unknown, key: string): string[] {
  return readList(value, key, readText);
}
