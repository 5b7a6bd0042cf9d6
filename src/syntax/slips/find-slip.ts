import { bracketMends } from './brackets.ts';
import { floorDivisionMends } from './floor-division.ts';
import { habitMends } from './habit-mends.ts';
import { keywordMends } from './keywords.ts';
import { lexemesIn, type Lexeme } from './lexemes.ts';
import { lineAround, type Broken, type Edit, type Failure, type Mend } from './mend.ts';
import { pastedMends } from './pasted.ts';
import { inPlainWords } from './plain-words.ts';
import { punctuationMends } from './punctuation.ts';
import { commentMends, quoteMends } from './quotes.ts';
import { tagMends } from './tags.ts';

/** In characters parsed. Each try also costs as much as `COST_OF_A_TRY` of them. */
const BUDGET = 1_500_000;
const COST_OF_A_TRY = 4000;

export type Reparse = (text: string) => Failure | undefined;

/**
 * The likely cause of a failure. Each mend is tried on the parser: the first after which all of the
 * text parses is named, or else the one that lets it get furthest.
 */
export function findSlip(
  text: string,
  failure: Failure,
  reparse: Reparse,
  lineAt: Broken['lineAt'],
): Failure {
  let best = { index: failure.index, message: inPlainWords(failure, text) };
  let tries = Math.floor(BUDGET / (text.length + COST_OF_A_TRY));
  if (tries === 0) return best;

  const all = lexemesIn(text);
  const lexemes = all.filter(({ kind }) => kind !== 'comment');
  const stop = lexemes.filter(({ end }) => end <= failure.index).length;
  const broken = { text, failure, lexemes, stop, lineAt };
  const stopsAt = Math.max(lexemes[stop]?.start ?? 0, failure.index);
  const lineEnd = lineAround(text, stopsAt).end;
  // The parser stumbles a little later after almost any edit, so the next line's start is too near.
  const clearOfLine = lexemes.find(({ start }) => start > lineEnd)?.start ?? lineEnd;

  let furthest = stopsAt;
  for (const mend of mendsFor(broken, all)) {
    if (tries-- === 0) break;
    const next = reparse(edited(text, mend.edits));
    if (!next) return mend;
    const reached = beforeEdits(next.index, mend.edits);
    const needed = mend.isTelling ? (mend.edits[0]?.end ?? 0) : clearOfLine;
    if (reached > Math.max(furthest, needed)) {
      best = mend;
      furthest = reached;
    }
  }
  return best;
}

/** The more specific a cause is, the earlier it comes. */
function* mendsFor(broken: Broken, withComments: readonly Lexeme[]): Generator<Mend> {
  yield* pastedMends(broken);
  yield* commentMends(broken, withComments);
  yield* floorDivisionMends(broken, withComments);
  yield* keywordMends(broken);
  yield* habitMends(broken);
  yield* tagMends(broken);
  yield* quoteMends(broken);
  yield* bracketMends(broken);
  yield* punctuationMends(broken);
}

function edited(text: string, edits: readonly Edit[]): string {
  return edits.reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
}

/** Where a place in the edited text was in the original. */
function beforeEdits(index: number, edits: readonly Edit[]): number {
  let place = index;
  for (const { start, end, text } of edits) {
    if (place < start + text.length) return Math.min(place, start);
    place += end - start - text.length;
  }
  return place;
}
