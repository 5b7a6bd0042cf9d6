import type { ClassReport } from './class-report.ts';
import { shownText } from '../output/shown-text.ts';

/** The built page, which lies beside the command's bundle. */
export const TEMPLATE = 'report-template.html';

/** How every report starts, and so how an earlier one is told from a student's page. */
export const SIGNATURE = '<!doctype html>\n<!-- A class report written by alacarte. -->\n';

export const DATA_SLOT = '<!--report-->';

export function pageFor(report: ClassReport, template: string): string {
  const json = JSON.stringify(report, (_key, value: unknown) =>
    typeof value === 'string' ? shownText(value) : value,
  );
  // Without a `<`, nothing can end the element that holds the data, or open a comment in it.
  return template.replace(DATA_SLOT, () => json.replaceAll('<', '\\u003c'));
}
