import type { Violation } from '../rules/checker.ts';
import type { SourceProblem } from '../syntax/source-error.ts';
import type { Diagnostic } from './findings.ts';

type Severity = 'error' | 'warning';

/** What `check` found in one file: the input of each format that is meant for other programs. */
export interface CheckedFile {
  path: string;
  status: 'valid' | 'invalid' | 'error';
  violations: readonly (Violation & { severity: Severity })[];
  error?: SourceProblem | undefined;
}

export interface GradedFinding extends Diagnostic {
  severity: Severity;
}

/** A file that could not be checked has that as its finding, so that it never looks clean. */
export function findingsIn({ violations, error }: Omit<CheckedFile, 'path'>): GradedFinding[] {
  if (error) return [{ ...error, severity: 'error' }];
  return violations.map(({ rule, ...violation }) => ({ ...violation, code: rule }));
}

export function messageWithHint({ message, hint, hints = [] }: Diagnostic): string {
  return [message, hint ?? [], hints].flat().join(' ');
}
