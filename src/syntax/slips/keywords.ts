import { canBeName, RESERVED_WORDS } from '../reserved-words.ts';
import { isOneSlipApart } from '../mistyped-names.ts';
import type { Lexeme } from './lexemes.ts';
import { mayLieAhead, replacement, type Broken, type Mend } from './mend.ts';

const KEYWORDS = `${RESERVED_WORDS} async of from interface`.split(/\s+/);
const BEFORE_NAME = /^(?:let|const|var|function|class|[(,])$/;
const AFTER_NAME = /^(?:[=,;()]|of|in)$/;

/** `Else\n{` parses, so the word can be some way before the failure. */
const WORDS_BACK = 150;

export function* keywordMends({ lexemes, stop, failure }: Broken): Generator<Mend> {
  yield* reservedNames(lexemes, stop);
  const words = lexemes
    .slice(Math.max(stop - WORDS_BACK, 0), stop + (mayLieAhead(failure) ? WORDS_BACK : 1))
    .filter(({ kind, text }) => kind === 'word' && !KEYWORDS.includes(text))
    .reverse();
  for (const word of words) {
    const { text, start: index } = word;
    const lower = text.toLowerCase();
    for (const keyword of KEYWORDS.filter((each) => each === lower || isMisspelt(lower, each))) {
      if (keyword !== lower && isDeclared(text, lexemes)) continue;
      const message =
        keyword === lower
          ? `Keywords are written in small letters. Type \`${keyword}\`, not \`${text}\`.`
          : `\`${text}\` looks like a misspelt keyword. Type \`${keyword}\`.`;
      yield {
        index,
        message,
        edits: [replacement(word, keyword)],
        isTelling: keyword === lower || keyword.length > 4,
      };
    }
  }
}

function isMisspelt(word: string, keyword: string): boolean {
  if (
    word.length < 2 ||
    (keyword.length === 2 && word !== `${keyword[1]}${keyword[0]}` && word !== 'iff')
  )
    return false;
  return (
    isOneSlipApart(word, keyword) ||
    (keyword === 'function' && /^fu[nct]{2,4}[ion]{2,4}$/.test(word))
  );
}

function isDeclared(name: string, lexemes: readonly Lexeme[]): boolean {
  return lexemes.some(
    ({ text }, at) =>
      text === name && /^(?:let|const|var|function|\.)$/.test(lexemes[at - 1]?.text ?? ''),
  );
}

function* reservedNames(lexemes: readonly Lexeme[], stop: number): Generator<Mend> {
  for (const place of [stop, stop - 1]) {
    const [before, word, after] = [lexemes[place - 1], lexemes[place], lexemes[place + 1]];
    if (!before || !word || canBeName(word.text) || !BEFORE_NAME.test(before.text)) continue;
    if (!AFTER_NAME.test(after?.text ?? ';') && !after?.startsLine) continue;
    if (
      before.kind === 'mark' &&
      (after?.text === '(' || /^(?:this|true|false|null)$/.test(word.text))
    )
      continue;
    const name = `my${word.text.charAt(0).toUpperCase()}${word.text.slice(1)}`;
    yield {
      index: word.start,
      message: `\`${word.text}\` is a reserved word, so it cannot be a name. Choose another, such as \`${name}\`.`,
      edits: [replacement(word, name)],
      isTelling: true,
    };
  }
}
