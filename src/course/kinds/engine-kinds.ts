import { MAPPING, nonEmptyListOf, record } from '../../validation/collections.ts';
import {
  FUNCTION,
  matching,
  NUMBER,
  REGEXP,
  regExpAt,
  TEXT,
  trimmed,
  UNTRIMMED_TEXT,
} from '../../validation/scalars.ts';
import { either } from '../../validation/shape.ts';
import { wrong } from '../config-error.ts';
import type { QueryFilter } from '../query-node.ts';
import type { Engines } from './engines.ts';
import { LANGUAGE } from './language.ts';
import { merged, notTwice, ruleKind, type Entry } from './rule-kind.ts';

export function enginesFor({ engines }: Entry, key: string): Engines {
  if (engines) return engines;
  throw wrong(
    key,
    'This kind of rule needs Node. Use the command, the ESLint plugin, ' +
      'or createCourse or loadCourse from "features-a-la-carte/node".',
  );
}

export const AST_GREP_KIND = ruleKind({
  value: either(
    'text, or keys with values',
    MAPPING.must(
      (rule) => Object.keys(rule).length > 0,
      { minProperties: 1 },
      'This rule is empty.',
    ),
    UNTRIMMED_TEXT,
  ).about('An ast-grep rule: as keys, as YAML text, or as the path of a rule file.'),
  options: { language: LANGUAGE },
  define(rule, { language }, entry) {
    const key = `${entry.key}.astGrep`;
    return enginesFor(entry, key).astGrep(rule, key, language);
  },
});

const EXTENSION = trimmed('an extension such as "py"', String.raw`(\*?\.)?[\w+-]+`).map((text) =>
  text.replace(/^\*?\./, '').toLowerCase(),
);

const QUERY_OPTIONS = {
  language: LANGUAGE,
  grammar: TEXT.about("A grammar's .wasm file, or the package that has it."),
  extensions: nonEmptyListOf(EXTENSION).about('The files that the grammar reads, such as [py].'),
  regex: either(
    'a regular expression',
    matching('text', String.raw`[\s\S]`).map((source, key) => regExpAt(key, source)),
    // With these flags, a test would start where the last one ended.
    REGEXP.map((regex) => new RegExp(regex, regex.flags.replace(/[gy]/g, ''))),
  ).about('What the text of a captured node must match.'),
  filter: FUNCTION.map((filter) => filter as QueryFilter).about(
    'In a JS or TS config: a function that picks captured nodes.',
  ),
  category: TEXT.about('A group for the rule in reports.'),
  priority: NUMBER.must(Number.isFinite, {}, 'A rank is finite.').about(
    'A rank for the rule in reports.',
  ),
  suggestion: TEXT.about('What a student can do about a match.'),
};

export const QUERY_KIND = ruleKind({
  value: either(
    'text, or keys with values',
    TEXT.map((query) => ({ query })),
    record({ query: TEXT, ...QUERY_OPTIONS }, ['query']),
  ).about('A tree-sitter query, alone or with its options.'),
  options: QUERY_OPTIONS,
  entrySchema: notTwice('query', QUERY_OPTIONS),
  define(inside, beside, entry) {
    const key = `${entry.key}.query`;
    const { query, language, grammar, extensions, regex, filter, category, priority, suggestion } =
      merged(inside, beside, 'query', entry);
    return {
      ...enginesFor(entry, key).query({ query, language, grammar, extensions, regex, filter }, key),
      hint: suggestion,
      labels: {
        ...(category === undefined ? {} : { category }),
        ...(priority === undefined ? {} : { priority }),
        ...(suggestion === undefined ? {} : { suggestion }),
      },
    };
  },
});
