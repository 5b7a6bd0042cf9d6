import { printable } from '../../output/printable.ts';
import { UsageError } from '../cli/usage-error.ts';
import type { Gradebook, GradeColumn } from './gradebook.ts';
import { numberIn } from './sheet.ts';

/**
 * `wanted` is a column's title, with or without Canvas's id, or that id. Without it, of several
 * columns only the single one that has no grades will do, so that none is written over.
 *
 * @throws {UsageError}
 */
export function chooseColumn(book: Gradebook, wanted?: string, maxScore?: number): GradeColumn {
  const { columns } = book;
  if (columns.length === 0) {
    throw new UsageError(
      'The roster has no assignment. Publish it, and export the gradebook again.',
    );
  }
  const [chosen, ...others] =
    wanted === undefined ? unfilled(book, maxScore) : named(columns, wanted);
  if (chosen && others.length === 0) return chosen;
  const problem =
    wanted === undefined
      ? 'The roster has several columns that could take the grades.'
      : `The roster has ${chosen ? 'more than one' : 'no'} column for grades called "${wanted}".`;
  const choices = columns.map(({ title }) => `\n  ${printable(title)}`).join('');
  throw new UsageError(`${problem} Give --column one of these:${choices}`);
}

function named(columns: readonly GradeColumn[], wanted: string): GradeColumn[] {
  const isWanted = (name = ''): boolean =>
    name.normalize().toLowerCase() === wanted.trim().normalize().toLowerCase();
  const exact = columns.filter(({ title }) => isWanted(title));
  if (exact.length > 0) return exact;
  return columns.filter(({ title }) => /^(.*?)\s*\((\d+)\)$/.exec(title)?.slice(1).some(isWanted));
}

function unfilled({ columns, students }: Gradebook, maxScore: number | undefined): GradeColumn[] {
  if (columns.length === 1) return columns;
  const blank = columns.filter(({ index }) =>
    students.every(({ row }) => /^(?:|EX|N\/A)$/i.test(row.cells[index] ?? '')),
  );
  // If only a filled column is worth these points, the blank one may well be next week's.
  const hasSamePoints = ({ maximum }: GradeColumn): boolean =>
    maxScore !== undefined && numberIn(maximum) === maxScore;
  return columns.some(hasSamePoints) && !blank.some(hasSamePoints) ? [] : blank;
}
