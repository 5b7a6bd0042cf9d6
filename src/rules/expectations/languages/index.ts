import { C } from './c/index.ts';
import { HASKELL } from './haskell/index.ts';
import { JAVA } from './java/index.ts';
import type { Language } from './language.ts';
import { PHP } from './php/index.ts';
import { PROLOG } from './prolog/index.ts';
import { PYTHON, PYTHON_2 } from './python/index.ts';
import { RUBY } from './ruby/index.ts';

export const LANGUAGES: readonly Language[] = [
  PYTHON,
  PYTHON_2,
  JAVA,
  C,
  PHP,
  RUBY,
  HASKELL,
  PROLOG,
];

export function languageNamed(name: string): Language | undefined {
  return LANGUAGES.find(({ name: own, aliases = [] }) =>
    [own, ...aliases].some((one) => one.toLowerCase() === name.toLowerCase()),
  );
}

/** Of two that share an extension, the first in the list. */
export function languageOfFile(filename: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) =>
    extensions.some((extension) => filename.toLowerCase().endsWith(extension)),
  );
}
