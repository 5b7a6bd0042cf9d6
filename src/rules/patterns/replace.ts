import type { SourceFile } from '../../syntax/parse.ts';
import { forReplacing } from './options.ts';
import { Pattern, type Match } from './pattern.ts';
import { readReplacement } from './replacement.ts';
import { REASONS, targetOf } from './targets.ts';
import { Writer } from './writer.ts';

export interface Replaced {
  code: string;
  /** Each match of the pattern, with the reason if it was left as it is. */
  matches: (Match & { leftBecause?: string })[];
}

/**
 * Returns a function that replaces each match in a file, those inside captures too.
 *
 * @throws {TypeError} if the replacement is wrong
 */
export function replacerFor(pattern: Pattern, written: string): (file: SourceFile) => Replaced {
  const whole = new Pattern(pattern.snippet, forReplacing(pattern.settings));
  const replacement = readReplacement(written, pattern);
  const needsStatement = !replacement.expression || pattern.snippet.trimEnd().endsWith(';');

  return (file) => {
    const wholeMatches = whole.findIn(file);
    const outcomes = new Map(
      wholeMatches.map((match) => [match, targetOf(match, file, replacement, needsStatement)]),
    );
    const targets = [...outcomes.values()].filter((outcome) => typeof outcome !== 'string');
    const writer = new Writer(file, replacement, targets);
    const code = writer.textOf({ start: 0, end: file.text.length });

    const matches = [...outcomes].map(([match, outcome]) => {
      if (typeof outcome === 'string') return { ...match, leftBecause: outcome };
      return writer.written.has(outcome) ? match : { ...match, leftBecause: REASONS.overlap };
    });
    const ends = new Set(wholeMatches.map(({ end }) => end));
    const starts = new Set(wholeMatches.map(({ start }) => start));
    const loose = pattern
      .findIn(file)
      .filter(({ start, end }) => !starts.has(start) && !ends.has(end))
      .map((match) => ({ ...match, leftBecause: REASONS.loose }));
    return { code, matches: [...matches, ...loose].sort((a, b) => a.start - b.start) };
  };
}
