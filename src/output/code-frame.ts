import { codeFrameColumns } from '@babel/code-frame';
import { BYTE_ORDER_MARK, type Position } from '../syntax/positions.ts';
import { printable } from './printable.ts';

export interface Place extends Position {
  endLine?: number;
  endColumn?: number;
}

/** Minified code has lines that would fill the screen. */
const WIDEST_LINE = 160;

/** Returns a function that shows the first line of a place in `text`, with the place marked. */
export function codeFramesIn(text: string): (place: Place) => string {
  const body = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  const lines = body.split(/\r\n|[\n\r\u2028\u2029]/);

  return ({ line, column, endLine = line, endColumn = column + 1 }) => {
    const whole = lines[line - 1] ?? '';
    const hidden = column > WIDEST_LINE ? column - WIDEST_LINE / 2 : 0;
    const shown = printable(whole.slice(hidden, hidden + WIDEST_LINE));
    const end = Math.min(endLine === line ? endColumn - hidden : Infinity, shown.length + 1);
    const start = { line, column: column - hidden };
    const marked = { start, end: { line, column: Math.max(end, start.column + 1) } };
    // Given the whole text, the library would split it again for each frame.
    const options = { startLine: line, highlightCode: false };
    return codeFrameColumns(shown, marked, options);
  };
}
