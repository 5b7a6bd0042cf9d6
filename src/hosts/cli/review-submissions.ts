import { join, relative } from 'node:path';
import type { Reviewed } from '../../grading/assemble-report.ts';
import { REASONS } from '../../grading/intake/roles.ts';
import type { Review } from '../../grading/review-file.ts';
import { failedReviews } from '../../grading/review-hand-in.ts';
import type { Download } from '../downloads/open-download.ts';
import type { HandInOutcome } from '../downloads/process-hand-ins.ts';
import { reportFailure } from './failed-files.ts';
import type { Terminal } from './terminal.ts';

export interface ReviewedClass {
  submissions: Reviewed[];
  /** For the foot of the page, as are the links. */
  leftOut: string[];
  skippedLinks: string[];
  /** Where the files that were reviewed lie. */
  paths: string[];
}

/** Collects a class's reviews, and tells the user of each error and link on the way. */
export async function collectReviews(
  outcomes: AsyncIterable<HandInOutcome<Review[]>>,
  download: Download,
  terminal: Terminal,
): Promise<ReviewedClass> {
  const found: ReviewedClass = { submissions: [], leftOut: [], skippedLinks: [], paths: [] };
  found.leftOut.push(...download.strays);
  for await (const outcome of outcomes) {
    const { handIn } = outcome;
    const { id, name, folder = '' } = handIn;
    const reviews = 'error' in outcome ? failedReviews(handIn, outcome.error) : outcome.result;
    const isPlain = download.platform === 'folder';
    const onDisk = (path: string): string =>
      path === '' && isPlain ? join(download.folder, name) : join(folder, path);
    const inClass = (path: string): string => relative(download.folder, onDisk(path));
    const shown = (path: string): string => (isPlain ? inClass(path) : path);
    const leftOutAs = (reason: string): string[] =>
      handIn.leftOut.filter((file) => file.reason === reason).map(({ path }) => path);

    const links = leftOutAs(REASONS.link);
    for (const link of links) terminal.skippedLink(onDisk(link));
    found.skippedLinks.push(...links.map(inClass));
    // Named, or a student's page could escape the check by starting as a report does.
    found.leftOut.push(...leftOutAs(REASONS.report).map(inClass));
    for (const { path, text, error } of reviews.map(({ file }) => file)) {
      found.paths.push(onDisk(path));
      if (error) reportFailure({ path: onDisk(path), text, error }, terminal.messages);
    }

    const isLooseFile = relative(download.folder, folder) === '';
    if (isLooseFile && reviews.length + links.length === 0) {
      found.leftOut.push(name);
      continue;
    }
    found.submissions.push({
      ...{ id, name },
      reviews: reviews.map((each) => ({
        ...each,
        file: { ...each.file, path: shown(each.file.path) },
      })),
      leftOut: handIn.leftOut,
    });
  }
  return { ...found, leftOut: found.leftOut.sort() };
}
