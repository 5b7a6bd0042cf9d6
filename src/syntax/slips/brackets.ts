import { insertion, replacement, type Broken, type Mend } from './mend.ts';
import { CLOSERS, isCloser, nestingOf, shortagesIn, type Open } from './nesting.ts';

/** How many lexemes before the failure are suspects, whatever the indentation says. */
const NEARBY = 30;
const MOST_SUSPECTS = 40;

interface Nested extends Broken {
  nesting: (Open | undefined)[];
  shortage: (closer: string) => number;
}

/** A place is that before a lexeme, by its number. */
export function* bracketMends(broken: Broken): Generator<Mend> {
  const { lexemes, stop } = broken;
  const code = { ...broken, nesting: nestingOf(lexemes), shortage: shortagesIn(lexemes) };
  const places = Array.from({ length: stop + 1 }, (_, place) => place);
  const nearby = places.slice(-NEARBY).reverse();
  const suspects = (isSuspect: (code: Nested, place: number) => boolean): number[] =>
    places.filter((place) => isSuspect(code, place)).slice(0, MOST_SUSPECTS);

  for (const place of suspects(isMismatched).slice(0, 1)) yield* ofWrongKind(code, place);
  for (const place of suspects(endsIndentedBlock)) yield* leftOpen(code, place);
  for (const place of suspects(closesTooEarly)) {
    yield* neverOpened(code, place);
    yield* oneTooMany(code, place);
  }
  yield* openerMissing(code);
  for (const place of nearby) {
    yield* leftOpen(code, place);
    yield* neverOpened(code, place);
    yield* oneTooMany(code, place);
  }
}

function isMismatched({ lexemes, nesting }: Nested, place: number): boolean {
  const [lexeme, open] = [lexemes[place], nesting[place]];
  return !!lexeme && !!open && isCloser(lexeme) && lexeme.text !== open.closer;
}

/** A line stands as far out as the bracket's own, and does not close it. */
function endsIndentedBlock({ lexemes, nesting, shortage }: Nested, place: number): boolean {
  const [lexeme, open] = [lexemes[place], nesting[place]];
  if (!open || shortage(open.closer) <= 0) return false;
  if (!lexeme) return true;
  if (!lexeme.startsLine) return false;
  if (lexeme.indent !== open.indent) return lexeme.indent < open.indent;
  return open.isIndented && lexeme.text !== open.closer;
}

/** A `}` stands further in than the line that it closes. */
function closesTooEarly({ lexemes, nesting, shortage }: Nested, place: number): boolean {
  const [lexeme, open] = [lexemes[place], nesting[place]];
  if (lexeme?.text !== '}' || shortage('}') >= 0) return false;
  return (
    !open ||
    (open.isIndented && lexeme.indent > open.indent && lexeme.startsLine) ||
    (lexemes[place - 1]?.text === '}' && lexeme.indent > open.indent)
  );
}

function* ofWrongKind({ lexemes, nesting, lineAt }: Nested, place: number): Generator<Mend> {
  const [lexeme, open] = [lexemes[place], nesting[place]];
  if (!lexeme || !open) return;
  const { bracket, closer } = open;
  const opener = [...CLOSERS].find(([, each]) => each === lexeme.text)?.[0] ?? '';
  yield {
    index: lexeme.start,
    message: `This \`${lexeme.text}\` does not match the \`${bracket.text}\` on line ${lineAt(bracket.start)}. Type \`${closer}\` instead.`,
    edits: [replacement(lexeme, closer)],
  };
  yield {
    index: bracket.start,
    message: `This \`${bracket.text}\` does not match the \`${lexeme.text}\` on line ${lineAt(lexeme.start)}. Type \`${opener}\` instead.`,
    edits: [replacement(bracket, opener)],
  };
}

function* leftOpen(code: Nested, place: number): Generator<Mend> {
  const { text, lexemes, nesting, shortage, lineAt } = code;
  const [last, next, open] = [lexemes[place - 1], lexemes[place], nesting[place]];
  if (!last || !open || shortage(open.closer) <= 0) return;
  const { bracket, closer, outer } = open;
  const isBlock = closer === '}' && (next?.startsLine ?? true) && open.isIndented;
  const end = !isBlock && /^[;,]$/.test(last.text) && closer !== '}' ? last.start : last.end;
  const where = `${isBlock ? 'after' : 'on'} line ${lineAt(end)}`;
  // Else the parser would get no further in a file that lacks several.
  const others = '\n}'.repeat(Math.max(shortage('}') - (closer === '}' ? 1 : 0), 0));
  const endings =
    outer && outer.closer !== '}' && shortage(outer.closer) > 0
      ? [closer, closer + outer.closer]
      : [closer];
  for (const ending of endings) {
    yield {
      index: bracket.start,
      message: `This \`${bracket.text}\` is never closed. Type \`${ending}\` ${where}.`,
      edits: [insertion(end, ending), insertion(text.length, others)],
    };
  }
}

function* oneTooMany({ lexemes, shortage }: Nested, place: number): Generator<Mend> {
  const [lexeme, next] = [lexemes[place], lexemes[place + 1]];
  if (!lexeme || !isCloser(lexeme) || shortage(lexeme.text) >= 0) return;
  const isPair = next && isCloser(next) && next.text !== lexeme.text && shortage(next.text) < 0;
  const extra = isPair ? [lexeme, next] : [lexeme];
  yield {
    index: lexeme.start,
    message: `This \`${extra.map(({ text }) => text).join('')}\` is one too many. Delete it, or type the opening bracket that it belongs to.`,
    edits: extra.map((each) => replacement(each, ' ')),
  };
}

/** The line above a `}` that stands as far in as it does should have opened the block. */
function* neverOpened({ lexemes, shortage, lineAt }: Nested, place: number): Generator<Mend> {
  const closer = lexemes[place];
  if (closer?.text !== '}' || !closer.startsLine || shortage('}') >= 0) return;
  const head = lexemes
    .slice(0, place)
    .findLastIndex(({ startsLine, indent }) => startsLine && indent <= closer.indent);
  const body = lexemes.findIndex(({ startsLine }, at) => at > head && startsLine);
  const last = lexemes[body - 1];
  if (!last || body >= place || last.indent !== closer.indent || /^[{};]$/.test(last.text)) return;
  yield {
    index: last.end,
    message: `A \`{\` is missing here. Type it, to match the \`}\` on line ${lineAt(closer.start)}.`,
    edits: [insertion(last.end, '{')],
  };
}

function* openerMissing({ lexemes, stop, shortage }: Nested): Generator<Mend> {
  const [last, next] = [lexemes[stop - 1], lexemes[stop]];
  if (!last || !next || isCloser(next)) return;
  for (const [opener, closer] of CLOSERS) {
    if (shortage(closer) >= 0) continue;
    const message = `A \`${opener}\` is missing here. Type it before \`${next.text.slice(0, 20)}\`.`;
    yield { index: last.end, message, edits: [insertion(last.end, opener)] };
  }
}
