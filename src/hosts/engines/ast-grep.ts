import { relative, resolve } from 'node:path';
import { asConfigError, wrong } from '../../course/config-error.ts';
import { defineRule, type Place, type Rule } from '../../rules/index.ts';
import { covers } from '../../syntax/languages.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { byPlace } from '../../syntax/spans.ts';
import { compile, type CompiledRule } from './ast-grep-compile.ts';
import { readDocuments, type Document } from './ast-grep-documents.ts';
import type { AstGrepMatch } from './ast-grep-matches.ts';
import { astGrepFrom } from './ast-grep-process.ts';
import type { TextFile } from './pieces.ts';

export type { AstGrepMatch };

export interface AstGrepSearch {
  extensions: string[];
  /** @throws {SourceError} for a file that does not parse, or is in another language */
  find: (source: { path: string; text: string }) => AstGrepMatch[];
}

/** @throws {ConfigError} if a rule is wrong, or ast-grep is not installed */
export function astGrepSearch(ruleFileOrYaml: string): AstGrepSearch {
  const key = '--rule';
  const rules = compileAll(readDocuments(ruleFileOrYaml, key, resolve()), key, resolve());
  const extensions = extensionsOf(rules);
  return {
    extensions,
    find({ path, text }): AstGrepMatch[] {
      if (covers(extensions, path)) return findAll(rules, { filename: relative('.', path), text });
      const list = extensions.map((extension) => `.${extension}`).join(', ');
      throw new SourceError('other-language', `The rule is only for these files: ${list}.`);
    },
  };
}

export function astGrepRule(
  value: unknown,
  key: string,
  { folder, language }: { folder: string; language: string | undefined },
): Rule {
  const documents = readDocuments(value, key, folder).map((each) => ({ language, ...each }));
  const rules = compileAll(documents, key, folder);
  const ids = [...new Set(rules.map(({ id }) => id))];
  const [name = 'astGrep'] = ids.length === 1 ? ids : [];
  return {
    ...defineRule({
      name,
      description: `code that matches ${documents.map(describe).join(' or ')}`,
      find: (file) => findAll(rules, file).map(placeOf),
    }),
    extensions: extensionsOf(rules),
    wants: (filename) =>
      rules.some(({ extensions, wants }) => covers(extensions, filename) && wants(filename)),
  };
}

function compileAll(documents: Document[], key: string, folder: string): CompiledRule[] {
  const astGrep = astGrepFrom(folder, key);
  const active = documents.filter(({ severity }) => severity !== 'off');
  if (active.length === 0) throw wrong(key, 'With "severity: off" this rule finds nothing.');
  return active.map((document) => asConfigError(() => compile(document, key, astGrep)));
}

function extensionsOf(rules: readonly CompiledRule[]): string[] {
  return [...new Set(rules.flatMap(({ extensions }) => extensions))];
}

function findAll(rules: readonly CompiledRule[], file: TextFile): AstGrepMatch[] {
  return rules.flatMap(({ wants, find }) => (wants(file.filename) ? find(file) : [])).sort(byPlace);
}

function describe({ id, rule }: Document): string {
  const { pattern, ...more } = rule as Document;
  if (typeof pattern === 'string' && Object.keys(more).length === 0) return `\`${pattern.trim()}\``;
  return typeof id === 'string' ? `the rule "${id}"` : `\`${JSON.stringify(rule)}\``;
}

function placeOf({ start, end, message, note, fix }: AstGrepMatch): Place {
  const isShort = fix && /^.{1,80}$/.test(fix.text);
  const hint = note ?? (isShort ? `Write \`${fix.text}\` instead.` : undefined);
  return { start, end, message, hint };
}
