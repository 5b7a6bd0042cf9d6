import { findingsIn, type CheckedFile } from './checked-file.ts';
import { printable } from './printable.ts';

const COLUMNS = [
  'path',
  'status',
  'severity',
  'rule',
  'line',
  'column',
  'message',
  'hint',
] as const;

export type Cell = string | number | undefined;
type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>;

/**
 * Where a spreadsheet could see a formula begin: at the start of a cell, or after a semicolon,
 * at which Excel splits cells in many locales. It reads the full-width signs as signs too.
 */
const FORMULA_START = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A row for each finding, and one for each file that has none. */
export function csvTable(files: readonly CheckedFile[]): string {
  const rows = files.flatMap(rowsFor).map((row) => COLUMNS.map((column) => row[column]));
  return csvText([COLUMNS, ...rows]);
}

/** RFC 4180, in which no cell is a formula. */
export function csvText(rows: readonly (readonly Cell[])[]): string {
  return rows.map((cells) => `${cells.map(cell).join(',')}\r\n`).join('');
}

function rowsFor(file: CheckedFile): Row[] {
  const { path, status } = file;
  const rows = findingsIn(file).map((found) => ({ ...found, path, status, rule: found.code }));
  return rows.length > 0 ? rows : [{ path, status }];
}

function cell(value: Cell = ''): string {
  const oneLine = printable(String(value).replace(/\r\n|[\t\n\r]/g, ' '));
  const text = oneLine.replace(FORMULA_START, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
