import { relative } from 'node:path';
import { asPattern } from '../files/find-submissions.ts';
import { processInputs, type Job, type ProcessOptions } from '../files/process-inputs.ts';
import { failedReview, type Review } from '../../grading/review-file.ts';
import { reportFailure } from './failed-files.ts';
import type { Terminal } from './terminal.ts';

/** The review of each hand-in, by its path. */
export async function reviewFolder(
  folder: string,
  handIns: ReadonlySet<string>,
  options: ProcessOptions,
  job: Job<Review>,
  { messages, progress }: Terminal,
): Promise<Map<string, Review>> {
  const reviews = new Map<string, Review>();
  if (handIns.size === 0) return reviews;
  // Given one by one, a path that cannot be opened would be taken for a glob and stop the run.
  const outcomes = processInputs(
    [asPattern(folder)],
    (source) => (handIns.has(source.path) ? job(source) : undefined),
    options,
    { progress },
  );
  for await (const outcome of outcomes) {
    const { path, text } = outcome;
    const review = 'error' in outcome ? failedReview(path, text, outcome.error) : outcome.result;
    if (!review || !handIns.has(path)) continue;
    const { error } = review.file;
    if (error) reportFailure({ path, text, error }, messages);
    reviews.set(path, { ...review, file: { ...review.file, path: relative(folder, path) } });
  }
  return reviews;
}
