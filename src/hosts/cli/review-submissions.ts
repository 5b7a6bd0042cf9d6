import { relative } from 'node:path';
import {
  failedReview,
  reviewFile,
  reviewVerdict,
  type Review,
  type Standard,
} from '../../grading/review-file.ts';
import type { FileOutcome } from '../files/process-inputs.ts';
import { programJob, type ProgramJob } from '../files/program-job.ts';
import { reportFailure } from './failed-files.ts';
import { judgeProgram } from './judge-program.ts';
import type { Channel } from './terminal.ts';

/** Judges a submission as one program. Its features and rewrites are those of the code handed in. */
export function reviewJob(standard: Standard): ProgramJob<Review> {
  return programJob((program) => {
    const code = program.sources.filter(({ path }) => !program.loaders.includes(path));
    if (!standard.course) {
      return code.map((source) => ({ ...source, result: reviewFile(source, undefined, standard) }));
    }
    const isCode = new Set(code.map(({ path }) => path));
    return judgeProgram(program, standard.course).map(({ result, ...source }) => ({
      ...source,
      result: isCode.has(source.path)
        ? reviewFile(source, result, standard)
        : reviewVerdict(source, result, { isLoaded: !program.loaders.includes(source.path) }),
    }));
  });
}

/** A file's review, with its path from the class's folder. The user is told if it is an error. */
export function reviewOf(outcome: FileOutcome<Review>, folder: string, messages: Channel): Review {
  const { path, text } = outcome;
  const review = 'error' in outcome ? failedReview(path, text, outcome.error) : outcome.result;
  const { error } = review.file;
  if (error) reportFailure({ path, text, error }, messages);
  return { ...review, file: { ...review.file, path: relative(folder, path) } };
}
