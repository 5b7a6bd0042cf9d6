/** In dist/ this is `#translators`, which stays out of the command's bundle. */
import { createRequire } from 'node:module';
import {
  folderOf,
  type Translate,
  type Translator,
} from '../../rules/expectations/languages/language.ts';

// A course is synchronous, so it cannot wait for `import()`.
const load = createRequire(__filename);

export const translate: Translate = (text, language, folder) => {
  const { translateWith } = load('./translate.js') as typeof import('./translate.ts');
  const path = `../../rules/expectations/languages/${folderOf(language)}/translate.js`;
  return translateWith((load(path) as { translate: Translator }).translate, text, language, folder);
};
