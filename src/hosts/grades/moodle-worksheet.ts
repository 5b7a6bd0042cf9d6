import { UsageError } from '../cli/usage-error.ts';
import type { Gradebook, GradeColumn } from './gradebook.ts';
import { numberIn, type Row } from './sheet.ts';

/** `Participant 7004`. The word is in the site's language, and may have no space after it. */
const IDENTIFIER = /^(\D+)(\d+)$/;

/**
 * The headers are in the site's language, so the columns are told by their order and content:
 *
 *     identifier, [name, e-mail, …], status, […], grade, maximum or scale, can be changed, …
 *
 * @throws {UsageError} if the assignment takes no points
 */
export function moodleWorksheet(rows: readonly Row[]): Gradebook | undefined {
  const wordOf = ({ cells: [first = ''] }: Row): string | undefined => IDENTIFIER.exec(first)?.[1];
  const identified = rows.slice(1).filter((row) => row.cells.length > 2 && wordOf(row));
  const [first] = identified;
  const header = first && rows[rows.indexOf(first) - 1];
  if (!header || new Set(identified.map(wordOf)).size > 1) return undefined;

  const columns = gradeColumns(header.cells, identified);
  const students = identified.map((row) => {
    const [identifier = '', name = ''] = row.cells;
    const gradeAt = columns.at(-1)?.index ?? 0;
    return {
      row,
      id: identifier.replace(IDENTIFIER, '$2'),
      // With blind marking, only the status stands before the grade.
      name: gradeAt === 2 && columns[0]?.maximum ? identifier : name,
      aliases: row.cells.slice(2, gradeAt),
    };
  });
  return columns.length > 0 ? { platform: 'moodle', header, students, columns } : undefined;
}

function gradeColumns(titles: readonly string[], rows: readonly Row[]): GradeColumn[] {
  const valuesAt = (index: number): string[] => [
    ...new Set(rows.map(({ cells }) => cells[index] ?? '')),
  ];
  const columns = titles.slice(1).map((title, before) => {
    const index = before + 1;
    const [next = '', ...others] = valuesAt(index + 1);
    const limit = others.length === 0 ? next : '';
    const grades = valuesAt(index).filter(Boolean);
    const scale = limit.split(/\s*[\r\n]\s*/);
    return {
      index,
      title,
      maximum: numberIn(limit) === undefined ? '' : limit,
      isNumeric: grades.every((grade) => numberIn(grade) !== undefined),
      hasScale: scale.length > 1 && grades.every((grade) => scale.includes(grade)),
    };
  });
  // From the right, since a student's number and department come first and may look alike.
  const grade = columns.findLast(
    ({ maximum, isNumeric, hasScale }) => hasScale || (isNumeric && maximum !== ''),
  );
  if (grade && (grade.hasScale || numberIn(grade.maximum) === 0)) {
    throw new UsageError(
      'This Moodle assignment is not graded in points. Set its grade type to "Point", and download the worksheet again.',
    );
  }
  if (grade) return [grade];
  // Someone has cut the sheet down, or written in it.
  const named = columns.filter(({ title }) => /^grade$/i.test(title));
  return named.length > 0 ? named : columns.filter(({ isNumeric }) => isNumeric);
}
