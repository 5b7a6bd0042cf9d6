import { isPageOfScripts } from '../engines/pieces.ts';
import type { Source } from '../files/read-source.ts';
import { rangeOf } from '../../rules/checker.ts';
import { applyEdits, type Edit } from '../../rules/patterns/edits.ts';
import { compilePattern, type Pattern } from '../../rules/patterns/pattern.ts';
import { assertSound, searcherFor, type PatternMatch } from '../../rules/patterns/search.ts';
import { restating } from '../../syntax/argument-error.ts';
import { covers, JAVASCRIPT, LANGUAGES } from '../../syntax/languages.ts';
import { parseOptionsOf } from '../../syntax/parse.ts';
import { positionsIn } from '../../syntax/positions.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { UsageError } from './usage-error.ts';

export interface PatternFlags {
  pattern?: string;
  rewrite?: string;
  strict?: boolean;
  exact?: boolean;
  ignoreNames?: boolean;
  skip?: string[];
}

/** An ast-grep rule also gives its id and its message. */
export type Found = PatternMatch & { rule?: string; message?: string };

export interface Searcher {
  /** The extensions to look for in folders, if not those of JavaScript and TypeScript. */
  extensions?: readonly string[];
  search: (source: Source) => { code: string; matches: Found[] };
}

export function patternFrom({ pattern, strict, exact, ignoreNames, skip }: PatternFlags): Pattern {
  if (pattern === undefined) throw new UsageError('Say what to find, with --pattern or --rule.');
  const names = ignoreNames ? 'ignore' : 'count';
  return asUsage(() => compilePattern(pattern, { strict, exact, names, skip }));
}

export function patternSearcher(flags: PatternFlags): Searcher {
  const search = asUsage(() => searcherFor(patternFrom(flags), flags.rewrite));
  return {
    search(source): ReturnType<Searcher['search']> {
      assertScript(source.path);
      return search(source.text, parseOptionsOf(source));
    },
  };
}

/** Otherwise a Python file would be reported as JavaScript with a mistake in it. */
function assertScript(path: string): void {
  if (covers(JAVASCRIPT.extensions, path)) return;
  const language = LANGUAGES.find(({ extensions }) => covers(extensions, path));
  if (!language) return;
  throw new SourceError(
    'other-language',
    '--pattern reads JavaScript and TypeScript. ' +
      `For this file, use --rule '{ language: ${language.name}, pattern: … }'.`,
  );
}

export async function ruleSearcher(rule: string): Promise<Searcher> {
  const { astGrepSearch } = await import('../engines/ast-grep.ts');
  const { extensions, find } = astGrepSearch(rule);
  return {
    extensions,
    search(source): ReturnType<Searcher['search']> {
      const { path, text } = source;
      const positions = { positionAt: positionsIn(text) };
      const edits: Edit[] = [];
      const matches = find(source).map(({ start, end, fix, ...rest }) => {
        const overlaps = fix && fix.start < (edits.at(-1)?.end ?? 0);
        if (fix && !overlaps) edits.push(fix);
        return {
          ...rangeOf({ start, end }, positions),
          text: text.slice(start, end),
          ...rest,
          ...(overlaps ? { leftBecause: 'it overlaps a match that was replaced' } : {}),
        };
      });
      const code = applyEdits(text, edits);
      const isScript = /\.[cm]?[jt]sx?$/i.test(path) || isPageOfScripts(path, extensions);
      if (code !== text && isScript) assertSound(text, code, parseOptionsOf(source));
      return { code, matches };
    },
  };
}

function asUsage<Value>(make: () => Value): Value {
  return restating(make, (problem) => new UsageError(problem));
}
