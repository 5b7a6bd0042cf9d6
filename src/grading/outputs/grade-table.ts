import type { Colours } from '../../output/colours.ts';
import { printable } from '../../output/printable.ts';
import { count } from '../../output/wording.ts';
import type { Grade, GradedClass, GradeStatus } from '../grades.ts';
import { averagesOf, isFailure, outOf, rounded, talliesOf, wasRun } from './statistics.ts';

const WIDEST_NAME = 32;
const WIDEST_NOTE = 72;
const MOST_LISTED = 5;

const STATUSES = {
  graded: { label: 'graded', colour: 'green' },
  'needs-review': { label: 'needs review', colour: 'yellow' },
  'no-code': { label: 'no code', colour: 'red' },
} as const;

export function gradeTable({ submissions }: GradedClass, colours: Colours): string[] {
  const column = (title: string, cellOf: (grade: Grade) => string, side?: 'right'): string[] =>
    aligned([title, ...submissions.map(cellOf)], side);
  const hasIds = submissions.some(({ id, name }) => id !== name);
  const columns = [
    column('Student', ({ name }) => shortened(name, WIDEST_NAME)),
    ...(hasIds ? [column('Id', ({ id }) => shortened(id, WIDEST_NAME))] : []),
    column('Score', ({ score, maxScore }) => outOf(score, maxScore), 'right'),
  ];
  const [title, ...statuses] = column('Status', ({ status }) => STATUSES[status].label);
  const line = (row: number, ...rest: (string | undefined)[]): string =>
    [...columns.map((cells) => cells[row]), ...rest].join('  ').trimEnd();
  return [
    colours.bold(line(0, title, 'Note')),
    ...submissions.map((grade, index) =>
      line(
        index + 1,
        colours[STATUSES[grade.status].colour](statuses[index]),
        shortened(noteOn(grade), WIDEST_NOTE),
      ),
    ),
  ];
}

export function gradeSummary({ submissions }: GradedClass): string[] {
  const having = (wanted: GradeStatus): Grade[] =>
    submissions.filter(({ status }) => status === wanted);
  const doubtful = having('needs-review');
  const counts = [
    `${having('graded').length} graded`,
    ...(doubtful.length > 0 ? [`${doubtful.length} to review`] : []),
    ...(having('no-code').length > 0 ? [`${having('no-code').length} with no code`] : []),
  ];
  return [
    `${count(submissions.length, 'submission')}: ${counts.join(', ')}.`,
    ...averages(submissions),
    ...section('Commonest failures:', commonestFailures(submissions)),
    ...section('Libraries left out:', libraries(submissions)),
    ...section(
      'To review, as their scores are not final:',
      doubtful.map(
        ({ id, name, reason = '' }) => `${name}${id === name ? '' : ` (${id})`}: ${reason}`,
      ),
    ),
  ];
}

function noteOn({ reason, results, isLate }: Grade): string {
  const [first, ...others] = results.filter(isFailure);
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  const note = reason ?? (first ? `Fails ${shortened(first.name, WIDEST_NOTE - 26)}${more}` : '');
  return isLate ? `Late. ${note}` : note;
}

function averages(grades: readonly Grade[]): string[] {
  const found = averagesOf(grades);
  const maxScore = grades[0]?.maxScore;
  if (!found || !maxScore || grades.length === 1) return [];
  const { mean, median } = found;
  return [
    `Of those graded: mean ${rounded(mean)}, median ${rounded(median)}, out of ${rounded(maxScore)}.`,
  ];
}

function commonestFailures(grades: readonly Grade[]): string[] {
  const run = grades.filter(wasRun).length;
  const failed = talliesOf(grades).filter(({ failures }) => failures > 0);
  const width = String(failed[0]?.failures).length;
  return failed
    .slice(0, MOST_LISTED)
    .map(({ name, failures }) => `${String(failures).padStart(width)} of ${run}  ${name}`);
}

function libraries(grades: readonly Grade[]): string[] {
  const owners = new Map<string, Set<Grade>>();
  for (const grade of grades) {
    for (const { path } of grade.leftOut.filter(({ reason }) => reason.includes('a library'))) {
      const file = path.slice(path.lastIndexOf('/') + 1);
      owners.set(file, (owners.get(file) ?? new Set<Grade>()).add(grade));
    }
  }
  return [...owners].map(([file, students]) => {
    const names = [...students].slice(0, MOST_LISTED).map(({ name }) => name);
    const more = students.size > MOST_LISTED ? ` and ${students.size - MOST_LISTED} more` : '';
    return `${file}: ${names.join(', ')}${more}`;
  });
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${oneLine(line)}`)];
}

function oneLine(text: string): string {
  return printable(text.replace(/\s*\n\s*|\t/g, ' ')).normalize();
}

function shortened(text: string, most: number): string {
  const characters = Array.from(oneLine(text));
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : oneLine(text);
}

function aligned(cells: readonly string[], side?: 'right'): string[] {
  const widest = cells.reduce((most, cell) => Math.max(most, widthOf(cell)), 0);
  return cells.map((cell) => {
    const padding = ' '.repeat(widest - widthOf(cell));
    return side === 'right' ? padding + cell : cell + padding;
  });
}

/** In a terminal an accent takes no room, and an East Asian character takes two places. */
function widthOf(text: string): number {
  return text
    .replace(/\p{M}/gu, '')
    .replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, '  ').length;
}
