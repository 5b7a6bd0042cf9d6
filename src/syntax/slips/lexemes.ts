import type { Span } from '../nodes.ts';

/** A token, read without a grammar: the parser gives none for code that it refuses. */
export interface Lexeme extends Span {
  kind: 'comment' | 'string' | 'word' | 'mark';
  text: string;
  startsLine: boolean;
  /** That of its line. */
  indent: number;
}

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"(?:\\[^]|[^"\\\n]){0,2000}"|'(?:\\[^]|[^'\\\n]){0,2000}'/y;
const TEMPLATE_PART = /(?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$(?=\{))?/y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n]){0,200}\]|[^/\\[\n]){1,500}\//y;
const WORD = /[\p{ID_Continue}$]+/uy;
const MARK = /=>|\.\.\.|\+\+|--|[=!]==?|[<>+*/%-]=|&&|\|\||[^]/uy;
const SPACE = /\s*/y;
const BEFORE_REGEX = /^(?:[(,=:[!?;{]|=>|&&|\|\||return)$/;

export function lexemesIn(text: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  /** For each open brace, whether it is that of a template's `${`. */
  const braces: boolean[] = [];
  let [index, indent] = [0, 0];
  let previous: Lexeme | undefined;

  function match(pattern: RegExp, from = index): string {
    pattern.lastIndex = from;
    return pattern.exec(text)?.[0] ?? '';
  }

  function read(): [Lexeme['kind'], string] {
    if (text[index] === '`') return ['string', `\`${match(TEMPLATE_PART, index + 1)}`];
    const comment = match(COMMENT);
    if (comment) return ['comment', comment];
    const string = match(STRING) || (BEFORE_REGEX.test(previous?.text ?? ';') && match(REGEX));
    if (string) return ['string', string];
    const word = match(WORD);
    return word ? ['word', word] : ['mark', match(MARK)];
  }

  function add(kind: Lexeme['kind'], written: string, startsLine: boolean): void {
    const start = index;
    index += written.length;
    const lexeme = { kind, text: written, start, end: index, startsLine, indent };
    lexemes.push(lexeme);
    if (kind !== 'comment') previous = lexeme;
  }

  for (;;) {
    const space = match(SPACE);
    const startsLine = index === 0 || space.includes('\n');
    if (startsLine) indent = space.slice(space.lastIndexOf('\n') + 1).replace(/\t/g, '    ').length;
    index += space.length;
    if (index >= text.length) return lexemes;
    const [kind, written] = read();
    if (written === '{') braces.push(previous?.kind === 'string' && previous.text.endsWith('$'));
    add(kind, written, startsLine);
    if (written === '}' && braces.pop()) add('string', match(TEMPLATE_PART), false);
  }
}

/** A stretch of the text in which no pattern can match inside a comment or a string. */
export function bareCode(text: string, lexemes: readonly Lexeme[], { start, end }: Span): string {
  let bare = '';
  for (const lexeme of lexemes) {
    if (lexeme.end <= start || lexeme.start >= end) continue;
    const written = text.slice(Math.max(lexeme.start, start), Math.min(lexeme.end, end));
    bare += blank(text.slice(start + bare.length, Math.max(lexeme.start, start)), ' ');
    bare += lexeme.kind === 'string' ? blank(written, '"') : written;
  }
  return bare + blank(text.slice(start + bare.length, end), ' ');
}

function blank(text: string, filler: string): string {
  return text.replace(/[^\n]/g, filler);
}
