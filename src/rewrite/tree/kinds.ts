/** The kinds of value that an expression can have, one bit each. */
export type Kinds = number;

export const NONE = 0;
export const NUMBER = 1;
export const BIGINT = 2;
export const STRING = 4;
export const BOOLEAN = 8;
export const NULLISH = 16;
export const ARRAY = 32;
export const SET = 64;
export const MAP = 128;
/** What `keys()`, `values()` and `entries()` give for the three kinds above. */
export const ITERATOR = 256;
export const OTHER = 512;
export const ANY = 1023;

/** Values that `+` adds as numbers. */
export const ARITHMETIC = NUMBER | BOOLEAN | NULLISH;
/** Values on which no operator throws or runs code. */
export const SAFE_OPERAND = ARITHMETIC | STRING;
/** Another object's `valueOf` could return a BigInt. */
export const MAYBE_BIGINT = BIGINT | OTHER;

export function isOnly(kinds: Kinds, allowed: Kinds): boolean {
  return kinds !== NONE && (kinds & ~allowed) === 0;
}

/** From rows such as `[NUMBER, 'parseInt parseFloat']`. */
export function kindsByName(...rows: [Kinds, string][]): Map<string, Kinds> {
  return new Map(rows.flatMap(([kinds, names]) => names.split(' ').map((name) => [name, kinds])));
}
