import { matching, TEXT } from '../../../validation/scalars.ts';
import { mistake } from '../../../validation/mistakes.ts';
import { ENGLISH } from './en.ts';
import { SPANISH } from './es/index.ts';
import { PORTUGUESE } from './pt/index.ts';
import type { Locale } from '../query.ts';

const LOCALES = new Map([
  ['en', ENGLISH],
  ['es', SPANISH],
  ['pt', PORTUGUESE],
]);

const CODES = [...LOCALES.keys()];
const inAnyCase = (code: string): string => code.replace(/./g, (c) => `[${c}${c.toUpperCase()}]`);

/** A region or an encoding may follow the language, as in `es-AR` and `pt_BR.UTF-8`. */
const TAG = matching('a locale', `^\\s*(${CODES.map(inAnyCase).join('|')})([-_.][-\\w.]+)?\\s*$`);

/** Gives the code of the language alone. */
export const LOCALE = TEXT.stating({ anyOf: [{ enum: CODES }, TAG.schema] }).map((tag, key) => {
  if (TAG.takes(tag)) return tag.slice(0, 2).toLowerCase();
  throw mistake(key, `There are no sentences in "${tag}". Use one of: ${CODES.join(', ')}.`);
});

/** @throws {TypeError} for a language that has no sentences */
export function localeNamed(tag = 'en'): Locale {
  return LOCALES.get(LOCALE.read(tag, 'locale')) ?? ENGLISH;
}
