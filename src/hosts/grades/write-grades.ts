import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import type { Grade, GradedClass } from '../../grading/grades.ts';
import { feedbackPage } from '../../grading/outputs/feedback-page.ts';
import { gradesCsv } from '../../grading/outputs/grades-csv.ts';
import type { FileText } from '../../syntax/parse.ts';
import { moodleFileName, pageNamer } from './file-names.ts';
import { contentsOf, PAGES, replaceContents, writingIn } from './output-folder.ts';

export { vetOutputFolder } from './output-folder.ts';

export interface Extras {
  /** Each student's files, by id. */
  sources: ReadonlyMap<string, readonly FileText[]>;
  reportHtml: string;
  roster?: Buffer | undefined;
}

interface Page {
  grade: Grade;
  bytes: Buffer;
}

/**
 * Returns the paths that it wrote, with the folder of pages as one.
 *
 * @throws {UsageError}
 */
export async function writeGrades(
  dir: string,
  graded: GradedClass,
  { sources, reportHtml, roster }: Extras,
): Promise<string[]> {
  const pages = graded.submissions.map((grade): Page => {
    const page = feedbackPage(grade, sources.get(grade.id) ?? [], graded.title);
    return { grade, bytes: Buffer.from(page) };
  });
  const files = new Map<string, Buffer>([
    ['grades.csv', Buffer.from(gradesCsv(graded))],
    ['report.html', Buffer.from(reportHtml)],
  ]);
  if (roster) files.set('roster.csv', roster);
  if (graded.platform === 'moodle') files.set('feedback.zip', await moodleZip(pages));
  const written = [...files.keys(), `${PAGES}/`].map((name) => join(dir, name));

  writingIn(dir, () => {
    const contents = contentsOf(dir);
    const nameOf = pageNamer(contents.otherPages);
    for (const { grade, bytes } of pages) files.set(`${PAGES}/${nameOf(grade)}`, bytes);
    replaceContents(dir, contents, files);
  });
  return written;
}

function moodleZip(pages: readonly Page[]): Promise<Buffer> {
  const zip = new ZipFile();
  for (const { grade, bytes } of pages) {
    // Stored as it is: yazl would start a compressor for every page at once, at 256 KB each.
    if (grade.moodlePrefix) zip.addBuffer(bytes, moodleFileName(grade), { compress: false });
  }
  zip.end();
  return buffer(zip.outputStream);
}
