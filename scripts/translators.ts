/** In a checkout, `#translators` is this file: TypeScript cannot be loaded synchronously. */
import { translateWith } from '../src/hosts/engines/translate.ts';
import { LANGUAGES } from '../src/rules/expectations/languages/index.ts';
import {
  folderOf,
  type Language,
  type Translate,
  type Translator,
} from '../src/rules/expectations/languages/language.ts';

// The product is built as CommonJS, and looks for grammars from there.
if (!('__filename' in globalThis)) Object.assign(globalThis, { __filename: import.meta.filename });

const translators = new Map<Language, Translator>();
for (const language of LANGUAGES) {
  const path = `../src/rules/expectations/languages/${folderOf(language)}/translate.ts`;
  translators.set(language, ((await import(path)) as { translate: Translator }).translate);
}

export const translate: Translate = (text, language, folder) =>
  translateWith(translators.get(language) as Translator, text, language, folder);
