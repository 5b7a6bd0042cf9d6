import { relative } from 'node:path';
import { normalisedPath } from '../../analysis/import-paths.ts';
import { examine, type Evidence } from '../../grading/examine.ts';
import { exerciseOf, type Exercise } from '../../grading/exercise.ts';
import type { HandIn } from '../../grading/hand-in.ts';
import type { Review } from '../../grading/review-file.ts';
import { reviewHandIn } from '../../grading/review-hand-in.ts';
import type { InputOptions } from '../files/find-inputs.ts';
import { inConfigFile } from '../files/load-course.ts';
import type { Job } from '../files/process-inputs.ts';
import { readTests } from '../grades/read-tests.ts';
import { chosenConfig, type ChosenConfig, type ConfigFlags } from './chosen-config.ts';
import { standardFrom } from './report-standard.ts';
import type { Format } from './terminal.ts';
import { UsageError } from './usage-error.ts';

export interface GradeFlags extends ConfigFlags, InputOptions {
  format: Format | 'csv' | 'gradescope' | 'prairielearn';
  output?: string;
  roster?: string;
  column?: string;
  one?: boolean;
}

export interface Examined {
  evidence: Evidence;
  /** For the report, and so only with `--output`. */
  reviews: Review[];
}

/** @throws {UsageError | ConfigError} */
export function exerciseFrom(config: ChosenConfig): Exercise {
  const { path, folder, tests } = config;
  if (path === undefined) {
    throw new UsageError(
      'There is no config to grade by. Write one with `alacarte init <solution>`, or give --config.',
    );
  }
  return inConfigFile(path, () => {
    const exercise = exerciseOf(config, readTests(tests, folder));
    // A config that checks nothing is refused here, and not once for each student.
    exercise.courseAt('');
    return exercise;
  });
}

export function jobFor(
  flags: GradeFlags,
  config = chosenConfig(flags),
  exercise = exerciseFrom(config),
): Job<Examined, HandIn> {
  const standard = flags.output === undefined ? undefined : standardFrom(flags, config);
  return async (handIn) => {
    const folder = normalisedPath(relative(config.folder, handIn.folder ?? '.'));
    const { evidence, judged } = await examine(handIn, exercise, folder);
    return { evidence, reviews: standard ? reviewHandIn(handIn, standard, judged) : [] };
  };
}
