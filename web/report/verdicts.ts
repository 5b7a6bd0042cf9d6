import type { FileReport, Status } from '../../src/grading/class-report.ts';
import type { GradeStatus } from '../../src/grading/grades.ts';
import { element } from '../common/element.ts';

export const VERDICTS: Record<Status, { sign: string; label: string }> = {
  valid: { sign: '✓', label: 'Passes' },
  invalid: { sign: '✕', label: 'Fails' },
  error: { sign: '!', label: 'Error' },
  empty: { sign: '–', label: 'No code' },
  unchecked: { sign: '?', label: 'Not checked' },
};

export const STATUSES = Object.keys(VERDICTS) as Status[];

export function badge(status: Status, label = VERDICTS[status].label): HTMLElement {
  const { sign } = VERDICTS[status];
  const icon = element('span', { class: 'sign', 'aria-hidden': 'true' }, sign);
  return element('span', { class: `badge ${status}` }, icon, label);
}

/** Those that ask most of the teacher come first. */
export const STANDINGS: Record<GradeStatus, { looksLike: Status; label: string }> = {
  'needs-review': { looksLike: 'error', label: 'Needs review' },
  'no-code': { looksLike: 'empty', label: 'No code' },
  graded: { looksLike: 'valid', label: 'Graded' },
};

export const GRADE_STATUSES = Object.keys(STANDINGS) as GradeStatus[];

export function gradeBadge(status: GradeStatus): HTMLElement {
  const view = badge(STANDINGS[status].looksLike, STANDINGS[status].label);
  view.classList.add(status);
  return view;
}

/** Warnings are not counted, since they fail no one. */
export function violationsIn(files: readonly FileReport[]): number {
  return files.flatMap((file) => file.violations).length - warningsIn(files);
}

export function warningsIn(files: readonly FileReport[]): number {
  return files.flatMap((file) => file.violations).filter(({ severity }) => severity === 'warning')
    .length;
}
