import type { Rule } from '../../rules/index.ts';
import type { QueryFilter } from '../query-node.ts';
import { expected, optional, readKeys, readList, readText, wrong, type Reader } from '../values.ts';
import { enginesFor } from './engines.ts';
import {
  LANGUAGE_SCHEMA,
  notTwice,
  TEXT_SCHEMA,
  trimmed,
  type Entry,
  type RuleKind,
} from './rule-kind.ts';

const OPTIONS = {
  language: LANGUAGE_SCHEMA,
  grammar: { description: "A grammar's .wasm file, or the package that has it.", ...TEXT_SCHEMA },
  extensions: {
    description: 'The files that the grammar reads, such as [py].',
    type: 'array',
    items: trimmed(String.raw`(\*?\.)?[\w+-]+`),
    minItems: 1,
  },
  regex: {
    description: 'What the text of a captured node must match.',
    type: 'string',
    minLength: 1,
  },
  filter: { description: 'In a JS or TS config: a function that picks captured nodes.', not: {} },
  category: { description: 'A group for the rule in reports.', ...TEXT_SCHEMA },
  priority: { description: 'A rank for the rule in reports.', type: 'number' },
  suggestion: { description: 'What a student can do about a match.', ...TEXT_SCHEMA },
};

type Option = keyof typeof OPTIONS;

export const QUERY_KIND = {
  schema: {
    description: 'A tree-sitter query, alone or with its options.',
    anyOf: [
      TEXT_SCHEMA,
      {
        type: 'object',
        properties: { query: TEXT_SCHEMA, ...OPTIONS },
        required: ['query'],
        additionalProperties: false,
      },
    ],
  },
  options: OPTIONS,
  entrySchema: notTwice('query', Object.keys(OPTIONS)),
  read: readQuery,
} satisfies RuleKind;

function readQuery(value: unknown, key: string, entry: Entry): Rule {
  const isNested = typeof value === 'object' && value !== null;
  const nested = isNested ? readKeys(value, key, ['query', ...Object.keys(OPTIONS)]) : {};

  function option<Value>(name: Option, read: Reader<Value>): Value | undefined {
    const beside = optional(entry.values[name], `${entry.key}.${name}`, read);
    if (nested[name] === undefined) return beside;
    if (beside === undefined) return read(nested[name], `${key}.${name}`);
    throw wrong(`${key}.${name}`, 'This is given twice: in "query" and beside it.');
  }

  const definition = {
    query: isNested ? readText(nested.query, `${key}.query`) : readText(value, key),
    language: option('language', readText),
    grammar: option('grammar', readText),
    extensions: option('extensions', readExtensions),
    regex: option('regex', readRegex),
    filter: option('filter', readFilter),
  };
  const category = option('category', readText);
  const priority = option('priority', readPriority);
  const suggestion = option('suggestion', readText);
  return {
    ...enginesFor(entry, key).query(definition, key),
    hint: suggestion,
    labels: {
      ...(category === undefined ? {} : { category }),
      ...(priority === undefined ? {} : { priority }),
      ...(suggestion === undefined ? {} : { suggestion }),
    },
  };
}

function readExtensions(value: unknown, key: string): string[] {
  const extensions = readList(value, key, (item, itemKey) => {
    const extension = readText(item, itemKey).replace(/^\*?\./, '');
    if (/^[\w+-]+$/.test(extension)) return extension.toLowerCase();
    throw expected(itemKey, 'an extension such as "py"', item);
  });
  if (extensions.length === 0) throw wrong(key, 'Give at least one extension.');
  return extensions;
}

function readRegex(value: unknown, key: string): RegExp {
  // With these flags, a test would start where the last one ended.
  if (value instanceof RegExp) return new RegExp(value, value.flags.replace(/[gy]/g, ''));
  if (typeof value !== 'string' || value === '') throw expected(key, 'a regular expression', value);
  try {
    return new RegExp(value);
  } catch (error) {
    throw wrong(key, `${(error as SyntaxError).message}.`);
  }
}

function readFilter(value: unknown, key: string): QueryFilter {
  if (typeof value === 'function') return value as QueryFilter;
  throw expected(key, 'a function, which needs a JS or TS config', value);
}

function readPriority(value: unknown, key: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw expected(key, 'a number', value);
}
