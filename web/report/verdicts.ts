import type { FileReport, Status } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';

export const VERDICTS: Record<Status, { sign: string; label: string }> = {
  valid: { sign: '✓', label: 'Passes' },
  invalid: { sign: '✕', label: 'Fails' },
  error: { sign: '!', label: 'Error' },
  empty: { sign: '–', label: 'No code' },
  unchecked: { sign: '?', label: 'Not checked' },
};

export const STATUSES = Object.keys(VERDICTS) as Status[];

export function badge(status: Status): HTMLElement {
  const { sign, label } = VERDICTS[status];
  const icon = element('span', { class: 'sign', 'aria-hidden': 'true' }, sign);
  return element('span', { class: `badge ${status}` }, icon, label);
}

/** Warnings are not counted, since they fail no one. */
export function violationsIn(files: readonly FileReport[]): number {
  return files.flatMap((file) => file.violations).length - warningsIn(files);
}

export function warningsIn(files: readonly FileReport[]): number {
  return files.flatMap((file) => file.violations).filter(({ severity }) => severity === 'warning')
    .length;
}
