import { CsvError } from 'csv-parse/sync';
import { printable } from '../../output/printable.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { UsageError } from '../cli/usage-error.ts';
import { decode, type Decoded } from '../files/decode.ts';
import { readFileBytes } from '../files/read-bytes.ts';
import { canvasGradebook } from './canvas-gradebook.ts';
import { chooseColumn } from './choose-column.ts';
import type { Gradebook } from './gradebook.ts';
import { moodleWorksheet } from './moodle-worksheet.ts';
import { sheetOf, type Sheet } from './sheet.ts';

export interface Roster extends Gradebook {
  sheet: Sheet;
}

/** A spreadsheet saves with any of these, depending on its language. */
const DELIMITERS = [',', ';', '\t'];

const EXPECTED =
  "Give Moodle's grading worksheet or Canvas's gradebook export, as the CSV file that you downloaded.";

/**
 * With `options`, it also objects now to a column that `fillRoster` would object to after grading.
 *
 * @throws {UsageError}
 */
export function readRoster(path: string, options?: { column?: string | undefined }): Roster {
  const refusal = (problem: string): UsageError =>
    new UsageError(`Could not use "${path}" as a roster. ${printable(problem)}`);
  const decoded = textAt(path, refusal);
  const sheets = DELIMITERS.map((delimiter) => sheetOf(decoded, delimiter));
  for (const sheet of sheets) {
    if (sheet instanceof CsvError) continue;
    const book = canvasGradebook(sheet.rows) ?? moodleWorksheet(sheet.rows);
    if (!book?.students.length) continue;
    // Its cells have shifted, so a grade would land in the wrong one.
    const long = book.students.find(({ row }) =>
      row.cells.slice(book.header.cells.length).some(Boolean),
    );
    if (long) throw refusal(`Line ${long.row.line} has more cells than the header.`);
    if (options) chooseColumn(book, options.column);
    return { ...book, sheet };
  }
  const broken = sheets.find((sheet) => sheet instanceof CsvError);
  throw refusal(`${broken?.message ?? 'It has no students with a column for grades'}. ${EXPECTED}`);
}

function textAt(path: string, refusal: (problem: string) => UsageError): Decoded {
  try {
    return decode(readFileBytes(path));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const isForeign = error.code === 'binary' || error.code === 'archive';
    throw refusal(isForeign ? `It is not a CSV file. ${EXPECTED}` : error.message);
  }
}
