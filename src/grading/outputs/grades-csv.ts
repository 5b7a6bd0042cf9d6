import { csvText } from '../../output/csv.ts';
import { BYTE_ORDER_MARK } from '../../syntax/positions.ts';
import type { GradedClass } from '../grades.ts';

const COLUMNS = ['id', 'name', 'status', 'score', 'maxScore', 'reason'] as const;

/** A header, and a row for each student. A result that was not judged is blank, not 0. */
export function gradesCsv({ submissions }: GradedClass): string {
  const header = [...COLUMNS, ...(submissions[0]?.results.map(({ name }) => name) ?? [])];
  const rows = submissions.map((grade) => [
    ...COLUMNS.map((column) => grade[column]),
    ...grade.results.map(({ points, unjudged }) => (unjudged ? undefined : points)),
  ]);
  // Without the mark, Excel takes UTF-8 for the system's code page.
  return BYTE_ORDER_MARK + csvText([header, ...rows]);
}
