import type { Grade, GradedClass } from '../../grading/grades.ts';
import type { Student } from '../../grading/hand-in.ts';
import { rounded } from '../../grading/outputs/statistics.ts';
import { printable } from '../../output/printable.ts';
import { count } from '../../output/wording.ts';
import { chooseColumn } from './choose-column.ts';
import type { Enrolled, GradeColumn } from './gradebook.ts';
import { matchStudents } from './match-students.ts';
import type { Roster } from './read-roster.ts';
import { edited, numberIn, type Edit } from './sheet.ts';

export { readRoster, type Roster } from './read-roster.ts';

export interface FilledRoster {
  bytes: Buffer;
  /** All that the teacher should be told, the unmatched included. Safe to print. */
  messages: string[];
  unmatched: { submissions: Student[]; rows: string[] };
}

/**
 * Changes the grades and nothing else. Moodle's last-modified column stays too: by it, Moodle
 * passes over a grade that someone has changed since the download.
 *
 * @throws {UsageError} if it is not clear which column is meant
 */
export function fillRoster(
  roster: Roster,
  graded: GradedClass,
  options: { column?: string | undefined } = {},
): FilledRoster {
  const maxScore = graded.submissions[0]?.maxScore ?? 0;
  const column = chooseColumn(roster, options.column, maxScore);
  const matches = matchStudents(roster, graded);
  const cellFor = cellWriter(column, maxScore);

  const edits: Edit[] = [];
  const kept: string[] = [];
  const replaced: string[] = [];
  for (const [student, grade] of matches) {
    const { row } = student;
    const before = row.cells[column.index] ?? '';
    const reason = reasonToKeep(grade, before);
    if (reason) {
      kept.push(`${labelOf(student)}: ${reason}`);
      continue;
    }
    const value = cellFor(grade.score);
    if (numberIn(before) === numberIn(value)) continue;
    edits.push({ row, column: column.index, value });
    if (before !== '') replaced.push(`${labelOf(student)}: ${before} is now ${value}`);
  }

  const matched = new Set(matches.values());
  const unmatched = {
    submissions: graded.submissions.filter((grade) => !matched.has(grade)),
    rows: roster.students.filter((student) => !matches.has(student)).map(labelOf),
  };
  const maximum = numberIn(column.maximum);
  const messages = [
    `Filled in "${column.title}" for ${matches.size - kept.length} of ${count(roster.students.length, 'student')} on the roster.`,
    ...(maximum && maxScore && maximum !== maxScore
      ? [`Scores out of ${rounded(maxScore)} were scaled to the roster's maximum of ${maximum}.`]
      : []),
    ...(maximum ? [] : ['The roster gives no maximum, so the scores were not scaled.']),
    ...(matches.size === 0 ? ['No one matched. Is this the roster of this assignment?'] : []),
    ...listed('Grades that were replaced:', replaced),
    ...listed('Left as they were, for you to fill in or check:', kept),
    ...listed('Handed in, but matched to no row:', unmatched.submissions.map(labelOf)),
    ...listed('On the roster, but matched to no hand-in:', unmatched.rows),
    ...uploadAdvice(roster),
  ];
  return { bytes: edited(roster.sheet, edits), messages: messages.map(printable), unmatched };
}

function reasonToKeep({ status, maxScore }: Grade, before: string): string | undefined {
  if (/^EX$/i.test(before)) return 'excused';
  if (/^N\/A$/i.test(before)) return 'the cell says N/A';
  if (status === 'needs-review') return 'needs review';
  return maxScore === 0 ? 'the config gives no points' : undefined;
}

/** Both platforms read a decimal point in any language, so a comma is used only if the sheet has one. */
function cellWriter({ maximum }: GradeColumn, maxScore: number): (score: number) => string {
  const most = numberIn(maximum) || maxScore;
  const mark = /,\d*$/.test(maximum) ? ',' : '.';
  return (score) => {
    const points = most === maxScore ? score : Number(rounded((score / maxScore) * most));
    // Moodle drops a grade that rounding has put above the maximum.
    return String(Math.min(points, most)).replace('.', mark);
  };
}

function uploadAdvice({ platform, sheet: { delimiter, encoding } }: Roster): string[] {
  if (platform === 'canvas') return [];
  const separator = { ',': 'comma', ';': 'semicolon' }[delimiter] ?? 'tab';
  const isResaved = delimiter !== ',' || encoding !== 'UTF-8';
  return [
    ...(isResaved ? [`In Moodle's upload form, choose ${encoding} and the ${separator}.`] : []),
    'Upload the worksheet before the feedback files, or Moodle may skip its grades as out of date.',
  ];
}

function labelOf({ id, name }: Student | Enrolled): string {
  return id === '' || name.endsWith(id) ? name : `${name} (${id})`;
}

function listed(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}
