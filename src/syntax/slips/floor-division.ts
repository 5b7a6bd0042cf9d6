import type { Lexeme } from './lexemes.ts';
import { replacement, type Broken, type Mend } from './mend.ts';

const MOST_MENDS = 5;
const MESSAGE =
  '`//` starts a comment in JavaScript, so the rest of this line is ignored. ' +
  'To divide and round down, type `Math.floor(a / b)`.';

/** Python's `n // 10` shows only where it takes a closing bracket into the comment. */
export function floorDivisionMends({ failure }: Broken, all: readonly Lexeme[]): Mend[] {
  return all
    .filter(
      ({ kind, text, start, startsLine }) =>
        kind === 'comment' && !startsLine && start <= failure.index && /^\/\/.*[)\]}]/.test(text),
    )
    .slice(-MOST_MENDS)
    .map(({ start }) => ({
      index: start,
      message: MESSAGE,
      edits: [replacement({ start, end: start + 2 }, '/')],
    }));
}
