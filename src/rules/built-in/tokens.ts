import { ArgumentError } from '../../syntax/argument-error.ts';
import { assertText } from '../arguments.ts';
import { defineRule, type Rule } from '../rule.ts';
import { parse } from '../../syntax/parse.ts';
import { RESERVED_WORDS } from '../../syntax/reserved-words.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { tokensOf } from '../../syntax/tokens.ts';

/** Keywords in some places, and everyday names in others. */
const CONTEXTUAL_KEYWORDS = `abstract accessor any as assert asserts async bigint boolean declare
  from get implements infer interface is keyof module namespace never number object of out override
  private protected public readonly satisfies set string symbol type unique unknown using`;

export const KEYWORDS = `${RESERVED_WORDS} ${CONTEXTUAL_KEYWORDS}`.split(/\s+/);

const PUNCTUATORS = `{ } ( ) [ ] . ... ; , : ? ?. => @ \` \${ ! ~ ++ -- < > <= >= == != === !==
  + - * / % ** << >> >>> & | ^ && || ?? = += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??=`;

/** Finds a keyword, punctuator, name or literal. A reserved word counts only as a keyword. */
export function tokenRule(text: string): Rule {
  assertText(text, 'A token');
  const written = text.trim();
  if (isAmong(RESERVED_WORDS, written)) return ruleFor('token', written, { keywordOnly: true });
  const spelling = isAmong(PUNCTUATORS, written) ? written : spellingOf(written);
  if (spelling !== undefined) return ruleFor('token', written, { spelling });
  throw new ArgumentError(
    `${JSON.stringify(written)} is not a single token, such as \`while\`, \`++\` or a name. ` +
      'Use `pattern` for a longer piece of code.',
  );
}

/** Finds a word where it is a keyword: `of` in `for (x of xs)`, but not in `Array.of(x)`. */
export function keywordRule(text: string): Rule {
  assertText(text, 'A keyword');
  const word = text.trim();
  if (KEYWORDS.includes(word)) {
    return ruleFor('keyword', word, { keywordOnly: true });
  }
  throw new ArgumentError(
    `${JSON.stringify(word)} is not a keyword of JavaScript or TypeScript. ` +
      'Use `token` for a name, an operator or a literal.',
  );
}

function ruleFor(
  name: string,
  written: string,
  { spelling = written, keywordOnly = false }: { spelling?: string; keywordOnly?: boolean },
): Rule {
  const quoted = written.includes('`') ? `\`\` ${written} \`\`` : `\`${written}\``;
  return defineRule({
    name,
    description: keywordOnly ? `the keyword ${quoted}` : quoted,
    find: (file) =>
      tokensOf(file)
        .filter(({ text, isName }) => text === spelling && !(keywordOnly && isName))
        .map(({ start, end }) => ({ start, end })),
  });
}

function isAmong(list: string, text: string): boolean {
  return list.split(/\s+/).includes(text);
}

/** How `tokensOf` spells a name or a literal, if the text is exactly one of those. */
function spellingOf(text: string): string | undefined {
  if (/^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text)) return text;
  try {
    const [token] = tokensOf(parse(text));
    return token?.start === 0 && token.end === text.length ? token.text : undefined;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
