export const RESERVED_WORDS = `await break case catch class const continue debugger default delete do else
  enum export extends false finally for function if import in instanceof let new null return static
  super switch this throw true try typeof var void while with yield`;

const NOT_IN_STRICT_CODE = 'arguments eval implements interface package private protected public';

const FORBIDDEN_NAMES = new Set(`${RESERVED_WORDS} ${NOT_IN_STRICT_CODE}`.split(/\s+/));

/** Whether a word can name a variable or a function, in any kind of code. */
export function canBeName(word: string): boolean {
  return !FORBIDDEN_NAMES.has(word);
}
