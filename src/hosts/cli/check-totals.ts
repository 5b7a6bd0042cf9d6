import type { CourseResult } from '../../course/index.ts';
import { count } from '../../output/wording.ts';
import type { ExitStatus } from './exit-status.ts';
import { exitStatusFor, failureSummary } from './failed-files.ts';

/** Counts as the files go by, so that a whole class's violations need not stay in memory. */
export class CheckTotals {
  private readonly statuses = { valid: 0, invalid: 0, error: 0 };
  private readonly severities = { error: 0, warning: 0 };

  add({ status, violations }: Pick<CourseResult, 'status' | 'violations'>): void {
    this.statuses[status]++;
    for (const { severity } of violations) this.severities[severity]++;
  }

  get files(): number {
    const { valid, invalid, error } = this.statuses;
    return valid + invalid + error;
  }

  summary(): string[] {
    const { error, warning } = this.severities;
    const warnings = warning > 0 ? ` and ${count(warning, 'warning')}` : '';
    const passed = `${this.statuses.valid} of ${count(this.files, 'file')} passed.`;
    return [
      `${passed} Found ${count(error, 'violation')}${warnings}.`,
      ...failureSummary(this.statuses.error),
    ];
  }

  exitStatus(): ExitStatus {
    return exitStatusFor(this.files - this.statuses.valid);
  }
}
