import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { asConfigError, wrong } from '../../course/config-error.ts';
import { MAPPING } from '../../validation/collections.ts';

/** One rule in ast-grep's YAML. */
export type Document = Record<string, unknown>;

/** The keys that stand beside `rule`, and never inside it. */
const OUTER_KEYS = [
  ...['id', 'language', 'constraints', 'utils', 'transform', 'fix', 'rewriters', 'message'],
  ...['note', 'severity', 'labels', 'files', 'ignores', 'url', 'metadata'],
];

/** Takes a mapping, YAML text, or the path of a rule file. */
export function readDocuments(value: unknown, key: string, folder: string): Document[] {
  const values = typeof value === 'string' ? parseYaml(yamlOf(value, key, folder), key) : [value];
  if (values.length === 0) throw wrong(key, 'There is no ast-grep rule in this.');
  return values.map((each) => withRuleKey(asConfigError(() => MAPPING.read(each, key))));
}

function yamlOf(written: string, key: string, folder: string): string {
  if (/\n|:\s|^\s*\{/.test(written.trim())) return written;
  try {
    return readFileSync(resolve(folder, written.trim()), 'utf8');
  } catch {
    throw wrong(
      key,
      `Cannot read the rule file "${written}". For a pattern, write { pattern: … } instead.`,
    );
  }
}

function parseYaml(text: string, key: string): unknown[] {
  const { parseAllDocuments } = createRequire(__filename)('yaml') as typeof import('yaml');
  return parseAllDocuments(text, { merge: true }).flatMap((document): unknown[] => {
    try {
      const [problem] = document.errors;
      if (problem) throw problem;
      const value: unknown = document.toJS();
      return value === null ? [] : [value];
    } catch (error) {
      const [reason = ''] = (error as Error).message.split('\n');
      throw wrong(key, `The ast-grep rule is not valid YAML: ${reason.replace(/:$/, '')}.`);
    }
  });
}

function withRuleKey(mapping: Document): Document {
  if ('rule' in mapping) return mapping;
  const entries = Object.entries(mapping);
  return {
    ...Object.fromEntries(entries.filter(([name]) => OUTER_KEYS.includes(name))),
    rule: Object.fromEntries(entries.filter(([name]) => !OUTER_KEYS.includes(name))),
  };
}

/** Each pattern that is written as text, at any depth. */
export function patternsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]: [string, unknown]) => {
    if (name === 'metadata') return [];
    return name === 'pattern' && typeof inner === 'string' ? [inner] : patternsIn(inner);
  });
}
