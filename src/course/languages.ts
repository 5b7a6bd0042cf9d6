/** Which files in other languages a course reads. */
import { LANGUAGES } from '../rules/expectations/languages/index.ts';
import type { Language } from '../rules/expectations/languages/language.ts';
import { extensionOf } from '../syntax/languages.ts';
import type { CourseRule } from './read-rule.ts';
import { entriesOf, limitsLanguage, type Layer } from './settings.ts';

/** The extensions of the languages that the rules name. */
export function namedExtensions(layers: readonly Layer[]): string[] {
  const named = entriesOf(layers).flatMap(({ rule, language }) =>
    typeof language === 'object' ? extensionsOf([language]) : (rule.extensions ?? []),
  );
  return [...new Set(named)];
}

/** Those of all languages, if every check fits any. Otherwise a stray `.py` file is nobody's work. */
export function impliedExtensions(layers: readonly Layer[]): string[] {
  const entries = entriesOf(layers);
  const fitsAny = entries.length > 0 && entries.every(({ language }) => language === 'any');
  return fitsAny && !layers.some(limitsLanguage) ? extensionsOf(LANGUAGES) : [];
}

/** A file with one of these is not taken for JavaScript when it is given by name. */
export function knownExtensions(layers: readonly Layer[]): string[] {
  const hasAny = entriesOf(layers).some(({ language }) => language === 'any');
  return [...namedExtensions(layers), ...(hasAny ? extensionsOf(LANGUAGES) : [])];
}

/** What a file must be translated from, if one of its checks needs that. */
export function languageToRead(
  filename: string | undefined,
  checks: Pick<Layer, 'forbid' | 'require'>,
): Language | undefined {
  const entries = entriesOf([checks]);
  // An entry may say that `.py` is Python 2.
  const named = entries.filter(({ language }) => language !== 'any');
  return [...named, ...entries].map((entry) => languageFor(entry, filename)).find(Boolean);
}

/** The language besides JavaScript in which an entry would read this file. */
export function languageFor(
  { language }: CourseRule,
  filename: string | undefined,
): Language | undefined {
  if (!language) return undefined;
  const extension = `.${extensionOf(filename)}`;
  const candidates = language === 'any' ? LANGUAGES : [language];
  return candidates.find(({ extensions }) => extensions.includes(extension));
}

function extensionsOf(languages: readonly Language[]): string[] {
  return [...new Set(languages.flatMap(({ extensions }) => extensions.map((one) => one.slice(1))))];
}
