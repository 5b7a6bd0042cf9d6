import { hunksBetween } from '../output/hunks.ts';
import { rewriteLoops } from '../rewrite/rewrite-loops.ts';
import type { ParseOptions } from '../syntax/parse.ts';
import { mayHaveLoop } from '../syntax/shapes.ts';
import { asSourceError } from '../syntax/source-error.ts';
import type { Rewrite } from './class-report.ts';
import { shownText } from '../output/shown-text.ts';

/** In characters. A library among the hand-ins must not hold up the whole class. */
const MOST_TO_REWRITE = 100_000;

export function showRewrite(text: string, options: ParseOptions): Rewrite | undefined {
  if (!mayHaveLoop(text)) return undefined;
  if (text.length > MOST_TO_REWRITE) {
    return {
      obstacle:
        'This file is too long to rewrite here. Use `alacarte rewrite --style lesson` on it.',
    };
  }
  try {
    const { code, loops } = rewriteLoops(text, { ...options, style: 'lesson' });
    if (loops.length === 0) return undefined;
    const shown = shownText(code);
    return { code: shown, hunks: hunksBetween(shownText(text), shown), loops };
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    return { obstacle: problem.message };
  }
}
