import { languageNamed, LANGUAGES } from '../../rules/expectations/languages/index.ts';
import type { Language } from '../../rules/expectations/languages/language.ts';
import { languageNamed as grammarNamed } from '../../syntax/languages.ts';
import { unknownName } from '../../syntax/unknown-names.ts';
import { TEXT } from '../../validation/scalars.ts';
import { wrong } from '../config-error.ts';

export const LANGUAGE = TEXT.about('The language of the files to check, such as python.');

/** What a rule over the semantic tree reads. Undefined stands for JavaScript and TypeScript. */
export function languageChosen(
  name: string | undefined,
  key: string,
): Language | 'any' | undefined {
  if (name === undefined) return 'any';
  const usual = grammarNamed(name)?.name ?? name;
  if (usual === 'javascript' || usual === 'typescript') return undefined;
  const language = languageNamed(usual);
  if (language) return language;
  const names = ['javascript', ...LANGUAGES.map((each) => each.name.toLowerCase())];
  throw wrong(key, unknownName('language', name, names));
}
