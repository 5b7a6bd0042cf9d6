import type { Position } from '../syntax/positions.ts';
import { printable } from './printable.ts';

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** `sum.js:3:5`, which terminals and editors turn into a link. */
export function location(path: string, { line, column }: Partial<Position>): string {
  const suffix = (part: number | undefined): string => (part === undefined ? '' : `:${part}`);
  return printable(path) + suffix(line) + suffix(column);
}

/** Rows with the first column padded to one width. */
export function twoColumns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `${first.padEnd(width)}  ${second}`);
}
