import { assertKeys } from '../arguments.ts';
import { rangeOf, sourceFileOf } from '../checker.ts';
import { isPage, markupOf } from '../../syntax/inline-scripts.ts';
import { parse, PARSE_KEYS, type ParseOptions, type SourceFile } from '../../syntax/parse.ts';
import { asSourceError, SourceError } from '../../syntax/source-error.ts';
import { capturedTexts } from './captured-text.ts';
import { PATTERN_KEYS, type PatternOptions } from './options.ts';
import { compilePattern, type Pattern } from './pattern.ts';
import { replacerFor, type Replaced } from './replace.ts';

export interface PatternMatch {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  text: string;
  /** The code that each `$A` and `$$$A` stands for, by its name without the dollars. */
  captures: Record<string, string>;
  /** Why a replacement was not made here. */
  leftBecause?: string;
}

export interface SearchResult {
  /** The source, with any replacements made. */
  code: string;
  matches: PatternMatch[];
}

export type SearchOptions = PatternOptions & ParseOptions;

/**
 * Every place in the source that matches a snippet, in source order.
 *
 * @throws {TypeError} if the snippet does not parse, and {SourceError} if the source does not
 */
export function findPattern(
  source: string,
  snippet: string,
  options: SearchOptions = {},
): PatternMatch[] {
  return searchOnce(source, snippet, options).matches;
}

/**
 * Replaces each match. The replacement can use the snippet's captures.
 *
 * @throws {TypeError} if one of the two is wrong, and {SourceError} if the source or the result is
 */
export function replacePattern(
  source: string,
  snippet: string,
  replacement: string,
  options: SearchOptions = {},
): SearchResult {
  return searchOnce(source, snippet, options, replacement);
}

function searchOnce(
  source: string,
  snippet: string,
  { ...options }: SearchOptions,
  replacement?: string,
): SearchResult {
  assertKeys(options, [...PATTERN_KEYS, ...PARSE_KEYS], "A pattern's options");
  const { filename, packageType, ...patternOptions } = options;
  return searcherFor(compilePattern(snippet, patternOptions), replacement)(source, {
    filename,
    packageType,
  });
}

export function searcherFor(
  pattern: Pattern,
  replacement?: string,
): (source: string, options: ParseOptions) => SearchResult {
  const search =
    replacement === undefined
      ? (file: SourceFile): Replaced => ({ code: file.text, matches: pattern.findIn(file) })
      : replacerFor(pattern, replacement);

  return (source, options) => {
    try {
      const file = sourceFileOf(source, options);
      const { code, matches } = search(file);
      if (code !== file.text) assertSound(file.text, code, options);
      return {
        code,
        matches: matches.map(({ start, end, captures, leftBecause }) => ({
          ...rangeOf({ start, end }, file),
          text: file.text.slice(start, end),
          captures: capturedTexts(captures, file),
          ...(leftBecause === undefined ? {} : { leftBecause }),
        })),
      };
    } catch (error) {
      throw asSourceError(error) ?? error;
    }
  };
}

/** @throws {SourceError} with the code `broken-replacement` */
export function assertSound(before: string, after: string, options: ParseOptions): void {
  assertParses(after, options);
  if (!isPage(options.filename) || markupOf(before) === markupOf(after)) return;
  throw new SourceError(
    'broken-replacement',
    'The page is left as it is, because the new code would end the attribute or tag that holds it.',
  );
}

function assertParses(code: string, options: ParseOptions): void {
  try {
    parse(code, options);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const lines = code.split(/\r\n?|\n/);
    const line = (lines[(error.line ?? 1) - 1] ?? '').trim().slice(0, 80);
    throw new SourceError(
      'broken-replacement',
      `The file is left as it is, because \`${line}\` would not parse: ${error.message}`,
    );
  }
}
