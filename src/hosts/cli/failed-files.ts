import type { FailedFile } from '../files/process-inputs.ts';
import { framedFindings } from '../../output/findings.ts';
import { count } from '../../output/wording.ts';
import type { SourceProblem } from '../../syntax/source-error.ts';
import { EXIT_STATUS, type ExitStatus } from './exit-status.ts';
import type { Channel } from './terminal.ts';

export interface ErrorEntry {
  path: string;
  status: 'error';
  error: SourceProblem;
}

/** Tells the user about a file that could not be processed, and returns its entry for JSON. */
export function reportFailure(file: FailedFile, messages: Channel): ErrorEntry {
  messages.writeLines(framedFindings(file, [file.error], messages.colours));
  return { path: file.path, status: 'error', error: file.error };
}

export function failureSummary(failures: number): string[] {
  return failures === 0 ? [] : [`${count(failures, 'file')} could not be processed.`];
}

export function exitStatusFor(objections: number): ExitStatus {
  return objections === 0 ? EXIT_STATUS.fine : EXIT_STATUS.objection;
}
