/** In dist/ this is `#translators`, which is also in the command's bundle. What it loads is not. */
import { createRequire } from 'node:module';
import {
  folderOf,
  type Translate,
  type Translator,
} from '../../rules/expectations/languages/language.ts';

export const translate: Translate = (text, language, folder) => {
  // A course cannot wait for `import()`. These paths hold from the bundle's folder too.
  const load = createRequire(__filename);
  const { translateWith } = load('../engines/translate.js') as typeof import('./translate.ts');
  const path = `../../rules/expectations/languages/${folderOf(language)}/translate.js`;
  return translateWith((load(path) as { translate: Translator }).translate, text, language, folder);
};
