import type { Translate } from '../../rules/expectations/languages/language.ts';

/** In a browser this file is `#translators`. */
export const translate: Translate = (_text, { name }) => ({
  code: 'unsupported-sample',
  message: `${name} can only be read in Node. A browser reads JavaScript and TypeScript.`,
});
