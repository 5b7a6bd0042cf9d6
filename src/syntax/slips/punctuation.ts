import { canBeName } from '../reserved-words.ts';
import type { Lexeme } from './lexemes.ts';
import { insertion, replacement, type Broken, type Mend } from './mend.ts';

const LOOK_BACK = 12;
const OPERATOR = /^(?:[-+*/%<>=?:]|[-+*/%<>=!]=+|&&|\|\||=>)$/;
const NAMES: Record<string, string> = { ',': 'A comma', ';': 'A semicolon', ':': 'A colon' };

/** One mark too few, too many or of the wrong kind, just where the parser stopped. */
export function* punctuationMends({ lexemes, stop, failure }: Broken): Generator<Mend> {
  const [last, next] = [lexemes[stop - 1], lexemes[stop]];
  if (!last || !/^(?:Unexpected|Missing (?:semi|init))/.test(failure.message)) return;
  if (
    OPERATOR.test(last.text) &&
    (!next || /^(?:[;,)\]}]|let|const|var|return|if)$/.test(next.text))
  ) {
    const index = next && !next.startsLine ? next.start : last.end;
    const message = `A value is missing after \`${last.text}\`. Type one there.`;
    yield { index, message, edits: [insertion(last.end, ' x ')] };
  }
  if (!next) return;
  if (next.text === last.text) yield stray(next, 'is typed twice. Delete one');

  yield* missingBefore(next, last);

  const expected = /expected "([,;:]|=>)"/.exec(failure.message)?.[1];
  if (expected) {
    if (/^[,;:=]$/.test(next.text)) {
      const message = `Type \`${expected}\` here, not \`${next.text}\`.`;
      yield { index: next.start, message, edits: [replacement(next, expected)] };
    }
    const joins =
      expected === ',' && !next.startsLine && (last.kind === 'string') !== (next.kind === 'string');
    yield missing(expected, last, joins ? ', or `+` to join the two' : '');
  }
  yield* earlierCommas(lexemes.slice(Math.max(stop - LOOK_BACK, 0), stop));
  if (last.text === ')' && next.text === '{') yield missing('=>', last);
  if (/^(?:let|const|var)$/.test(lexemes[stop - 2]?.text ?? '')) yield missing('=', last);
  if (/^[{,]$/.test(lexemes[stop - 2]?.text ?? '') && failure.message.startsWith('Unexpected'))
    yield missing(':', last);
  if (isInForHead(lexemes, stop)) yield missing(';', last);
  if (next.kind === 'mark') yield stray(next, 'does not belong here. Delete it');
  if (/^[,.]$/.test(last.text))
    yield stray(last, 'has nothing after it. Delete it, or type what should follow');
  if (next.startsLine) return;
  if (last.kind === 'string' || next.kind === 'string') yield missing('+', last);
  yield {
    index: last.end,
    message: `Something is missing between ${shown(last)} and ${shown(next)}. Type an operator, or \`;\` if a new statement starts.`,
    edits: [
      insertion(last.end, /^(?:let|const|var|return|if|for|while)$/.test(next.text) ? ';' : '*'),
    ],
  };
}

/** `test('a' () => {` reads as a call of `'a'`, and fails only at the arrow. */
function earlierCommas(lexemes: readonly Lexeme[]): Mend[] {
  return lexemes
    .flatMap((last, at) => {
      const next = lexemes[at + 1];
      const isValue = last.kind === 'mark' ? /^[)\]}]$/.test(last.text) : canBeName(last.text);
      return isValue && next && /^[([]$/.test(next.text) && next.start > last.end
        ? missing(',', last)
        : [];
    })
    .reverse();
}

function* missingBefore(next: Lexeme, last: Lexeme): Generator<Mend> {
  const isName = /^(?:let|const|var|\.)$/.test(last.text) && next.text === '=';
  const isValue = /^(?:[([,;=]|&&|\|\||return)$/.test(last.text) && OPERATOR.test(next.text);
  if (!isName && !isValue && last.text + next.text !== '[]') return;
  const message = `A ${isName ? 'name' : 'value'} is missing before \`${next.text}\`. Type one there.`;
  yield { index: next.start, message, edits: [insertion(next.start, ' missing ')] };
}

function isInForHead(lexemes: readonly Lexeme[], stop: number): boolean {
  const line = lexemes.slice(0, stop).findLast(({ startsLine }) => startsLine);
  return line?.text === 'for';
}

function missing(mark: string, after: Lexeme, otherwise = ''): Mend {
  return {
    index: after.end,
    message: `${NAMES[mark] ?? `A \`${mark}\``} is missing here. Type \`${mark}\` after ${shown(after)}${otherwise}.`,
    edits: [insertion(after.end, mark)],
  };
}

function stray(lexeme: Lexeme, complaint: string): Mend {
  const message = `This ${shown(lexeme)} ${complaint}.`;
  return { index: lexeme.start, message, edits: [replacement(lexeme, ' ')] };
}

function shown({ kind, text }: Lexeme): string {
  return kind === 'string' && /^.{25}|[`\n]/.test(text) ? 'the string' : `\`${text.slice(0, 40)}\``;
}
