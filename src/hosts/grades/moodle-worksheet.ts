import { printable } from '../../output/printable.ts';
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
  const header = rows.find(({ cells }) => cells.filter(Boolean).length > 2);
  if (!header) return undefined;
  const identified = rows.slice(rows.indexOf(header) + 1).filter(wordOf);
  if (new Set(identified.map(wordOf)).size !== 1) return undefined;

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
  const valuesAt = (index: number): string[] => rows.map(({ cells }) => cells[index] ?? '');
  const isNumber = (cell: string): boolean => numberIn(cell) !== undefined;
  const columns = titles.slice(1).map((title, before) => {
    const index = before + 1;
    const [grades, limits] = [valuesAt(index), valuesAt(index + 1)];
    const [limit = ''] = limits;
    const isUniform = new Set(limits.map((cell) => numberIn(cell) ?? cell)).size === 1;
    const scale = isUniform ? limit.split(/\s*[\r\n]\s*/) : [];
    return {
      index,
      title,
      maximum: isUniform && isNumber(limit) ? limit : '',
      takesPoints: grades.some((grade) => grade === '' || isNumber(grade)),
      takesScale: scale.length > 1 && grades.every((grade) => ['', ...scale].includes(grade)),
    };
  });
  // From the right, since a student's number and department come first and may look alike.
  const grade = columns.findLast(
    ({ maximum, takesPoints, takesScale }) => takesScale || (takesPoints && maximum !== ''),
  );
  if (grade && (grade.takesScale || numberIn(grade.maximum) === 0)) {
    throw new UsageError(
      'This Moodle assignment is not graded in points. Set its grade type to "Point", and download the worksheet again.',
    );
  }
  if (grade) return [grade];

  // Someone has cut the maximum out, or written in it.
  const named = columns.filter(({ title }) => /^grade$/i.test(title));
  const possible = named.length > 0 ? named : columns.filter(({ takesPoints }) => takesPoints);
  const spoilt = possible.find(({ index }) => valuesAt(index + 1).some(isNumber));
  if (spoilt) {
    throw new UsageError(
      `The worksheet's maximum grade, after "${printable(spoilt.title)}", is not the same number in every row. Download it again.`,
    );
  }
  return possible;
}
