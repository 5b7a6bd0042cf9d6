import { ArgumentError } from '../../../syntax/argument-error.ts';
import { unknownName } from '../../../syntax/unknown-names.ts';
import { WHOLE_NUMBER } from '../../../validation/scalars.ts';

export interface DomainLanguage {
  caseStyle?: string | undefined;
  minimumIdentifierSize?: number | undefined;
  jargon?: readonly string[] | undefined;
  dictionary?: readonly string[] | undefined;
}

export interface CaseStyle {
  name: string;
  description: string;
  example: string;
  pattern: RegExp;
}

/** A domain language with its defaults filled in. */
export interface Vocabulary {
  /** Absent if each language is held to its own. */
  caseStyle: CaseStyle | undefined;
  minimumSize: number;
  jargon: ReadonlySet<string>;
  /** The dictionary and the jargon in lower case, where there is a dictionary. */
  words: ReadonlySet<string> | undefined;
}

export const DEFAULT_MINIMUM_SIZE = 3;

export const CASE_STYLES: Record<string, Omit<CaseStyle, 'name'>> = {
  CamelCase: {
    description: 'only letters and digits',
    example: 'totalPrice',
    pattern: /^\p{L}[\p{L}\p{M}\d]*$/u,
  },
  SnakeCase: {
    description: 'lower-case words or numbers joined by `_`',
    example: 'total_price',
    pattern: /^\p{Ll}+(_(\p{Ll}+|\d+))*$/u,
  },
  RubyCase: {
    description: 'lower-case words joined by `_`, or a capital and then letters and digits',
    example: 'total_price',
    pattern: /^(\p{Ll}+(_(\p{Ll}+|\d+))*|\p{Lu}[\p{L}\d]*)$/u,
  },
};

/** @throws {TypeError} for an unknown case style, or a size that is not a whole number */
export function vocabularyOf(language: DomainLanguage = {}): Vocabulary {
  const { dictionary } = language;
  const jargon = language.jargon ?? [];
  const minimumSize = language.minimumIdentifierSize ?? DEFAULT_MINIMUM_SIZE;
  return {
    caseStyle: language.caseStyle === undefined ? undefined : caseStyleNamed(language.caseStyle),
    minimumSize: WHOLE_NUMBER.read(minimumSize, 'minimumIdentifierSize'),
    jargon: new Set(jargon),
    words: dictionary && new Set([...dictionary, ...jargon].map((word) => word.toLowerCase())),
  };
}

export function caseStyleNamed(name: string): CaseStyle {
  const style = Object.hasOwn(CASE_STYLES, name) ? CASE_STYLES[name] : undefined;
  if (style) return { name, ...style };
  throw new ArgumentError(unknownName('case style', name, Object.keys(CASE_STYLES)));
}

/** `parseHTML_page2` has the words parse, html and page. */
export function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}
