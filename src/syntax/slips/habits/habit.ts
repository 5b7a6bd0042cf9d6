/** `$1` in `mend` and `advice` is the first group of `shape`, and `$0` all of it. */
export interface Habit {
  /** Matched where comments are blank and strings are all quotes. It starts at the slip. */
  shape: RegExp;
  /** It need only get the parser past the slip. */
  mend: string;
  advice: string;
  /** What the parser must have said, where the mend would also hide some other error. */
  complaint?: RegExp | undefined;
}

export function habit(
  shape: RegExp | string,
  mend: string,
  advice: string,
  complaint?: RegExp,
): Habit {
  return { shape: new RegExp(shape), mend, advice, complaint };
}

export const raw = String.raw;
export const NAME = raw`(?!(?:of|in|as|instanceof|extends|from)\b)[A-Za-z_$][\w$]*`;
