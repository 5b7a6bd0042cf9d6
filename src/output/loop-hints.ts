import { forbidsLoop } from '../features/loops.ts';
import { hintsForLoops, type LoopHints } from '../rewrite/hints/loop-hints.ts';
import type { Violation } from '../rules/checker.ts';
import { HINT_DEPTHS, type HintDepth } from '../rules/hint-depths.ts';
import { parseOptionsOf, type FileText } from '../syntax/parse.ts';
import { asSourceError } from '../syntax/source-error.ts';

/** In characters. The rewrite of a longer file would hold a check up. */
const LONGEST_FILE = 50_000;

/** Gives each violation at a loop the steps towards its recursion, as far as `depth`. */
export function withLoopHints<Found extends Violation>(
  violations: readonly Found[],
  file: FileText,
  depth: HintDepth,
): Found[] {
  const steps = HINT_DEPTHS.slice(1, HINT_DEPTHS.indexOf(depth) + 1) as Exclude<
    HintDepth,
    'none'
  >[];
  if (steps.length === 0 || file.text.length > LONGEST_FILE || !violations.some(forbidsLoop))
    return [...violations];
  const all = hintsIn(file);
  return violations.map((violation) => {
    const { line, column } = violation;
    const found =
      forbidsLoop(violation) && all.find((each) => each.line === line && each.column === column);
    return found ? { ...violation, hints: steps.map((step) => found[step]) } : violation;
  });
}

function hintsIn(file: FileText): LoopHints[] {
  try {
    return hintsForLoops(file.text, parseOptionsOf(file));
  } catch (error) {
    if (asSourceError(error)) return [];
    throw error;
  }
}
