import type { Wrapping } from '../../instrument.ts';

/** Starts each name that is added to a program, so that not even its `eval` can reach them. */
export const SECRET = `$${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`;

/** Puts added text between two comments, by which a function's `toString` leaves it out. */
export function marked(wrapping: Wrapping): Wrapping {
  const mark = (text: string): string => text && `/*<${SECRET}*/${text}/*${SECRET}>*/`;
  // The space keeps a division sign from making a comment of the line.
  const open = wrapping.start === wrapping.end ? mark(wrapping.open) : ` ${mark(wrapping.open)}`;
  return { ...wrapping, open, close: mark(wrapping.close) };
}
