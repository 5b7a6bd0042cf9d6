import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { QueryDefinition } from '../../course/kinds/engines.ts';
import { wrong } from '../../course/config-error.ts';
import { JAVASCRIPT, languageNamed } from '../../syntax/languages.ts';
import { findPackageFile, missingPackage } from './packages.ts';

export interface Grammar {
  name: string;
  wasm: string;
  extensions: readonly string[];
  neverEmpty: readonly string[];
}

type Choice = Partial<Pick<QueryDefinition, 'language' | 'grammar' | 'extensions'>>;

/** The packages that are not called tree-sitter-<language>. */
const PACKAGES = new Map([
  ['tsx', 'tree-sitter-typescript'],
  ['csharp', 'tree-sitter-c-sharp'],
]);

/** @throws {ConfigError} if the grammar is not there, or nothing tells which files it reads */
export function findGrammar(choice: Choice, key: string, folder: string): Grammar {
  const { language = JAVASCRIPT.name, grammar } = choice;
  const wanted = languageNamed(language)?.name ?? language.toLowerCase();
  const specifier = grammar ?? PACKAGES.get(wanted) ?? `tree-sitter-${wanted}`;
  const wasm = specifier.endsWith('.wasm')
    ? findFile(specifier, key, folder)
    : findInPackage(specifier, wanted, key, folder);

  const name = choice.language === undefined ? nameOf(wasm) : wanted;
  const known = languageNamed(name);
  const extensions = choice.extensions ?? known?.extensions ?? declaredExtensions(wasm, name);
  if (extensions.length === 0) {
    throw wrong(key, `Say which files the grammar "${name}" reads, as in "extensions: [py]".`);
  }
  return { name, wasm, extensions, neverEmpty: known?.neverEmpty ?? [] };
}

function nameOf(wasm: string): string {
  const name = basename(wasm, '.wasm').replace(/^tree[-_]sitter[-_]/, '');
  return languageNamed(name)?.name ?? name;
}

function findFile(specifier: string, key: string, folder: string): string {
  const beside = resolve(folder, specifier);
  if (existsSync(beside)) return beside;
  const [, name, inside] = /^((?:@[^/]+\/)?\w[^/]*)\/(.+)/.exec(specifier) ?? [];
  if (name && inside && !isAbsolute(specifier)) {
    const root = packageFolder(name, folder);
    if (root && existsSync(join(root, inside))) return join(root, inside);
    if (!root && name.includes('tree-sitter')) throw missingPackage(name, key);
  }
  throw wrong(key, `There is no grammar file "${specifier}".`);
}

function findInPackage(name: string, language: string, key: string, folder: string): string {
  if (name.startsWith('.') || isAbsolute(name)) {
    throw wrong(key, `The grammar "${name}" is neither a .wasm file nor a package.`);
  }
  const root = packageFolder(name, folder);
  if (root === undefined) throw missingPackage(name, key);
  const files = readdirSync(root).filter((file) => file.endsWith('.wasm'));
  const file =
    files.find((each) => nameOf(each) === language) ??
    files.find((each) => each === `${basename(name)}.wasm`) ??
    (files.length === 1 ? files[0] : undefined);
  if (file !== undefined) return join(root, file);
  throw wrong(key, `${name} has no .wasm file for this language. Give "grammar" the path of one.`);
}

function packageFolder(name: string, folder: string): string | undefined {
  const manifest = findPackageFile(`${name}/package.json`, folder);
  return manifest && dirname(manifest);
}

/** A grammar's package lists its file types in tree-sitter.json. */
function declaredExtensions(wasm: string, name: string): string[] {
  try {
    const { grammars } = JSON.parse(
      readFileSync(join(dirname(wasm), 'tree-sitter.json'), 'utf8'),
    ) as { grammars: { name: string; 'file-types'?: string[] }[] };
    return grammars.find((grammar) => grammar.name === name)?.['file-types'] ?? [];
  } catch {
    return [];
  }
}
