import type { Lexeme } from './lexemes.ts';

export const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export function isCloser({ text }: Lexeme): boolean {
  return text === ')' || text === ']' || text === '}';
}

/** A bracket that is open, with those around it. */
export interface Open {
  bracket: Lexeme;
  closer: string;
  /** That of the line where its statement starts, which for `b) {` is an earlier one. */
  indent: number;
  /** Whether the line after it stands further in. */
  isIndented: boolean;
  outer: Open | undefined;
}

/** The innermost bracket that is open before each lexeme, and after the last. */
export function nestingOf(lexemes: readonly Lexeme[]): (Open | undefined)[] {
  const nesting: (Open | undefined)[] = [undefined];
  let open: Open | undefined;
  let indent = 0;
  let fresh: Open[] = [];
  for (const lexeme of lexemes) {
    if (lexeme.startsLine) {
      indent = lexeme.indent;
      for (const each of fresh) each.isIndented = indent > each.indent;
      fresh = [];
    }
    const closer = CLOSERS.get(lexeme.text);
    if (closer) {
      open = { bracket: lexeme, closer, indent, isIndented: false, outer: open };
      fresh.push(open);
    } else if (open && isCloser(lexeme)) {
      indent = Math.min(indent, open.indent);
      open = open.outer;
    }
    nesting.push(open);
  }
  return nesting;
}

/** For each closing bracket, how many more the code needs. Below zero, it has too many. */
export function shortagesIn(lexemes: readonly Lexeme[]): (closer: string) => number {
  const shortages = new Map<string, number>();
  for (const lexeme of lexemes) {
    const closer = isCloser(lexeme) ? lexeme.text : CLOSERS.get(lexeme.text);
    if (closer) shortages.set(closer, (shortages.get(closer) ?? 0) + (isCloser(lexeme) ? -1 : 1));
  }
  return (closer) => shortages.get(closer) ?? 0;
}
