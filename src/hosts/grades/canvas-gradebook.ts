import type { Gradebook } from './gradebook.ts';
import { numberIn, type Row } from './sheet.ts';

const TOTAL = /(?:Current|Final|Override) (?:Score|Points|Grade)/;
const ASSIGNMENT_ID = /\(\d+\)$/;

/**
 * These headers are the same in every language:
 *
 *     Student or LastName, FirstName; ID; [SIS User ID, SIS Login ID, …]; Section; Title (id); …
 *
 * Before the students stand a row of points possible, and perhaps one that says what is not posted.
 */
export function canvasGradebook(rows: readonly Row[]): Gradebook | undefined {
  const header = rows.find(({ cells }) =>
    /^(?:Student(?: Name)?|LastName\nFirstName)\nID\n/i.test(cells.join('\n')),
  );
  if (!header) return undefined;
  const indexOf = (title: string): number =>
    header.cells.findIndex((cell) => cell.toLowerCase() === title);
  const idAt = indexOf('id');
  const sectionAt = indexOf('section');
  if (sectionAt < 0) return undefined;

  const below = rows.slice(rows.indexOf(header) + 1);
  const points = below.find(
    ({ cells }) => cells[0] && !cells[idAt] && /points possible/i.test(cells[0]),
  );
  const students = below
    .filter((row) => row !== points && row.cells.slice(0, sectionAt).some(Boolean))
    .map((row) => ({
      row,
      id: row.cells[idAt] ?? '',
      name: row.cells.slice(0, idAt).join(', '),
      aliases: row.cells.slice(idAt + 1, sectionAt),
    }));

  // Where a column is read only, its points possible say so in words.
  const writable = header.cells
    .map((title, index) => ({ index, title, maximum: points?.cells[index] ?? '' }))
    .filter(({ index, title }) => index > sectionAt && title !== '' && !TOTAL.test(title))
    .filter(({ maximum }) => maximum === '' || numberIn(maximum) !== undefined);
  // The others are columns of notes.
  const assignments = writable.filter(({ title, maximum }) => maximum || ASSIGNMENT_ID.test(title));
  const columns = assignments.length > 0 || points ? assignments : writable;
  return { platform: 'canvas', header, students, columns };
}
