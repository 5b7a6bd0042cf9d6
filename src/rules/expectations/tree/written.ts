import type { Program } from '../../../analysis/program.ts';
import type { Language } from '../languages/language.ts';
import { estreeOf, type Origin } from './origin.ts';
import { fileAt } from './program-terms.ts';
import type { Term } from './terms.ts';
import { isTranslated } from './translated-file.ts';

/** Whether the analysis of scopes, values and calls knows the term. */
export function isJavaScript({ node }: Pick<Term, 'node'>): boolean {
  return estreeOf(node) !== undefined;
}

/** Empty in a tree that was given with no code. */
export function textAt(program: Program, origin: Origin): string {
  return fileAt(program, origin).text.slice(origin.start, origin.end);
}

/** `while` for a loop, or `System`, `out` and `println` for a call. */
export function firstWordsAt(program: Program, origin: Origin): string[] {
  return /^[\w.]+/.exec(textAt(program, origin))?.[0].split('.') ?? [];
}

export function languageAt(program: Program, origin: Origin): Language | undefined {
  const file = fileAt(program, origin);
  return isTranslated(file) ? file.language : undefined;
}

/** `for x in xs: yield x` has the same tree as `[x for x in xs]`, but is a loop. */
export function isComprehension(program: Program, term: Term): boolean {
  if (term.tag !== 'For' || term.body.tag !== 'Yield') return false;
  return !/^(async\s+)?for/.test(textAt(program, term.node)) && !isJavaScript(term);
}
