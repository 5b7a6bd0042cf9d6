import { CsvError, parse } from 'csv-parse/sync';
import { BYTE_ORDER_MARK } from '../../syntax/positions.ts';
import { bytesOf, type Encoding } from '../files/encodings.ts';
import type { Decoded } from '../files/decode.ts';

/** A CSV file that remembers where its cells lie, so that one can change and the rest stay. */
export interface Sheet {
  rows: Row[];
  delimiter: string;
  encoding: Encoding;
  mark: string;
  /** The text after the byte-order mark, in UTF-8. */
  body: Buffer;
}

export interface Row {
  /** Trimmed. */
  cells: string[];
  /** Where each cell ends in the body. */
  ends: number[];
  line: number;
}

export interface Edit {
  row: Row;
  /** Never the first. */
  column: number;
  value: string;
}

/** The sheet, or why the text is not CSV with this delimiter. */
export function sheetOf({ text, encoding }: Decoded, delimiter: string): Sheet | CsvError {
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const body = Buffer.from(text.slice(mark.length));
  const rows: Row[] = [];
  try {
    parse(body, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      cast(value, { index, bytes, lines }) {
        if (index === 0) rows.push({ cells: [], ends: [], line: lines });
        rows.at(-1)?.cells.push(value.trim());
        rows.at(-1)?.ends.push(bytes);
        return value;
      },
    });
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
  return { rows: rows.filter(({ cells }) => cells.some(Boolean)), delimiter, encoding, mark, body };
}

/** The file's bytes, with at most one cell changed in each row. */
export function edited({ body, delimiter, encoding, mark }: Sheet, edits: readonly Edit[]): Buffer {
  let [text, copied] = [mark, 0];
  for (const { row, column, value } of edits.toSorted((a, b) => a.row.line - b.row.line)) {
    // A row may stop short of its last, empty cells.
    const missing = Math.max(column + 1 - row.ends.length, 0);
    const end = row.ends[column - missing] ?? copied;
    const start = missing > 0 ? end : (row.ends[column - 1] ?? 0) + delimiter.length;
    const isQuoted = body.toString('utf8', start, end).startsWith('"') || value.includes(delimiter);
    text += body.toString('utf8', copied, start) + delimiter.repeat(missing);
    text += isQuoted ? `"${value}"` : value;
    copied = end;
  }
  return Buffer.from(bytesOf(text + body.toString('utf8', copied), encoding));
}

/** As the platforms read it: the last point or comma starts the decimals. */
export function numberIn(text = ''): number | undefined {
  const cell = text.normalize('NFKC');
  if (/^\d+(?:[.,]\d+)?e[-+]?\d+$/i.test(cell)) return Number(cell.replace(',', '.'));
  if (!/^-?\d[\d\s.,'’٫]*$/.test(cell)) return undefined;
  const [, whole = cell, decimals = ''] = /^(.*)[.,٫](\d*)$/.exec(cell) ?? [];
  return Number(`${whole.replace(/[^-\d]/g, '')}.${decimals}`);
}
