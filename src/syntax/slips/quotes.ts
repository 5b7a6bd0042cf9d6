import type { Span } from '../nodes.ts';
import type { Lexeme } from './lexemes.ts';
import { insertion, lineAround, replacement, type Broken, type Mend } from './mend.ts';

const MOST_PLACES = 16;
const LONGEST_LINE = 300;

export function* commentMends({ failure }: Broken, all: readonly Lexeme[]): Generator<Mend> {
  for (const { kind, text, start } of all) {
    if (start > failure.index) return;
    if (kind !== 'comment' || !text.startsWith('/*')) continue;
    // One that is left open runs to the end of the next.
    if (text.endsWith('*/') && !text.includes('/*', 2)) continue;
    const starred = /^.*(?:\r?\n[ \t]*\*.*)*/.exec(text)?.[0] ?? '';
    const message = 'This comment is never closed. Type `*/` where it should end.';
    yield { index: start, message, edits: [insertion(start + starred.length, ' */')] };
  }
}

/** A string must end on its line, but a template that is left open shows only much later. */
export function* quoteMends(broken: Broken): Generator<Mend> {
  const { text, failure, lexemes, stop } = broken;
  const line = lineAround(text, failure.index);
  const onLine = lexemes.filter(({ start }) => start >= line.start && start < line.end);
  const lone = onLine.find((lexeme) => lexeme.text === '"' || lexeme.text === "'");
  yield* innerQuotes(broken, line);
  if (lone) {
    const first = onLine.find((lexeme) => lexeme.text.startsWith(lone.text)) ?? lone;
    yield* closing(text, lone);
    if (first !== lone) yield* closing(text, first);
    yield* opening(lone, onLine);
  }
  for (const lexeme of lexemes.slice(0, stop + 1)) {
    if (!lexeme.text.startsWith('`')) continue;
    const rest = restOfLine(text, lexeme.start);
    const hole = /\$\{[^{}`]*?(?=[ :,!]*(?:`|\$\{))/.exec(rest);
    if (hole) {
      const index = lexeme.start + hole.index;
      const message = 'This `${` is never closed. Type `}` after the value.';
      const value = /^\$\{[\w$.[\]]*/.exec(hole[0])?.[0] ?? '';
      for (const { length } of [hole[0], value])
        yield { index, message, edits: [insertion(index + length, '}')] };
    }
    if (rest.split('`').length % 2 === 0) yield* closing(text, lexeme);
  }
}

/** `'it's'` and `"say "hi" to"` */
function* innerQuotes({ text, lexemes, stop }: Broken, line: Span): Generator<Mend> {
  const string = lexemes
    .slice(Math.max(stop - 2, 0), stop)
    .find(({ text: written, end }) => /^['"]./.test(written) && /\p{L}/u.test(text.charAt(end)));
  if (!string) return;
  const quote = string.text.charAt(0);
  const index = string.end - 1;
  const isApostrophe = /\p{L}'$/u.test(string.text);
  const second = text.indexOf(quote, string.end);
  const isPair = second >= 0 && second < line.end && !/[,+(:=] *['"]$/.test(string.text);
  if (!isApostrophe && !isPair) return;
  yield {
    index,
    message: `This \`${quote}\` ends the string too early. Type \`\\${quote}\` for a quote inside a string.`,
    edits: (isApostrophe ? [index] : [index, second]).map((place) => insertion(place, '\\')),
  };
}

function* closing(text: string, { start: index }: Lexeme): Generator<Mend> {
  const quote = text.charAt(index);
  const [noun, shown] = quote === '`' ? ['template', 'a backtick (`)'] : ['string', `\`${quote}\``];
  const rest = restOfLine(text, index + 1);
  const other = /['"`](?=[\s),;\]}+:]|$)/.exec(rest);
  if (other && other[0] !== quote && rest.indexOf(other[0]) === other.index) {
    const start = index + 1 + other.index;
    yield {
      index,
      message: `This ${noun} is never closed: it ends with another kind of quote. End it with ${shown}.`,
      edits: [replacement({ start, end: start + 1 }, quote)],
    };
  }
  const message = `This ${noun} is never closed. Type ${shown} where it should end.`;
  const ends = [...rest.matchAll(/[),;\]}:]| [-+?:=!&|]|$/g)].map((end) => index + 1 + end.index);
  for (const end of new Set([...ends.slice(0, MOST_PLACES), ...ends.slice(-MOST_PLACES)]))
    yield { index, message, edits: [insertion(end, quote)] };
}

function* opening(quote: Lexeme, onLine: readonly Lexeme[]): Generator<Mend> {
  const message = `This string has no opening quote. Type \`${quote.text}\` where it should start.`;
  for (const { start } of onLine
    .filter(({ end }) => end <= quote.start)
    .slice(-MOST_PLACES)
    .reverse())
    yield { index: start, message, edits: [insertion(start, quote.text)] };
}

function restOfLine(text: string, index: number): string {
  return /.*/.exec(text.slice(index, index + LONGEST_LINE))?.[0] ?? '';
}
