/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export const BYTE_ORDER_MARK = '\uFEFF';

/** Returns a function from offsets in `text` to positions. Lines are indexed on first use. */
export function positionsIn(text: string): (offset: number) => Position {
  let lineStarts: number[] | undefined;
  return (offset) => {
    lineStarts ??= findLineStarts(text);
    let low = 0;
    let high = lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - (lineStarts[low] ?? 0), 0) + 1 };
  };
}

function findLineStarts(text: string): number[] {
  const starts = [text.startsWith(BYTE_ORDER_MARK) ? 1 : 0];
  const lineBreak = /\r\n|[\n\r\u2028\u2029]/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}
