import { BYTE_ORDER_MARK, type Position } from '../syntax/positions.ts';
import { printable } from './printable.ts';

export interface Extent extends Position {
  endLine?: number;
  endColumn?: number;
}

/** Minified code has lines that would fill the screen. */
const WIDEST_LINE = 160;

/** Returns a function that shows the first line of a place in `text`, with the place marked. */
export function codeFramesIn(text: string): (place: Extent) => string {
  const body = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  const lines = body.split(/\r\n|[\n\r\u2028\u2029]/);

  return ({ line, column, endLine = line, endColumn = column + 1 }) => {
    const whole = lines[line - 1] ?? '';
    const hidden = column > WIDEST_LINE ? column - WIDEST_LINE / 2 : 0;
    const shown = printable(whole.slice(hidden, hidden + WIDEST_LINE));
    const end = Math.min(endLine === line ? endColumn - hidden : Infinity, shown.length + 1);
    const start = column - hidden;
    // Tabs stay tabs, so that the marks line up at any tab width. Without one, `repeat` is quicker.
    const before = shown.slice(0, start - 1);
    const margin = before.includes('\t')
      ? before.replace(/[^\t]/g, ' ')
      : ' '.repeat(before.length);
    const marks = '^'.repeat(Math.max(end - start, 1));
    const gutter = ' '.repeat(String(line).length);
    return `> ${line} |${shown && ` ${shown}`}\n  ${gutter} | ${margin}${marks}`;
  };
}
