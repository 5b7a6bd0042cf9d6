import { sep } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import type { CheckedFile } from '../../output/checked-file.ts';

export const REPORT_FORMATS = ['sarif', 'junit', 'csv'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** The formats that only `check` has. Each is loaded when it is asked for. */
export async function reportAs(
  format: ReportFormat,
  files: readonly CheckedFile[],
): Promise<string> {
  if (format === 'csv') return (await import('../../output/csv.ts')).csvTable(files);
  if (format === 'junit') return (await import('../../output/junit.ts')).junitReport(files);
  const { sarifLog } = await import('../../output/sarif.ts');
  return sarifLog(files, { version: manifest.version, separator: sep });
}
