import type { CourseResult } from '../../course/index.ts';
import {
  inputsFor,
  type FileOutcome,
  type Observer,
  type ProcessOptions,
} from '../files/process-inputs.ts';
import { processPrograms } from '../files/process-programs.ts';
import { programJob, type ProgramJob } from '../files/program-job.ts';
import { foldersOf } from '../files/program-paths.ts';
import type { WorkerPlan } from '../files/workers.ts';
import { chosenConfig } from './chosen-config.ts';
import { courseFrom, type CourseFlags } from './course-from-flags.ts';
import { judgeProgram } from './judge-program.ts';

interface TogetherOptions extends ProcessOptions {
  workers: WorkerPlan;
  /** Such a file is no part of the program, so it can meet no `require`. */
  isExempt: (path: string) => boolean;
}

/**
 * As `processInputs`, but all that the patterns find is one program.
 *
 * @throws {NoMatchError}
 */
export async function* checkTogether(
  patterns: readonly string[],
  job: ProgramJob<CourseResult>,
  options: TogetherOptions,
  observer: Observer,
): AsyncGenerator<FileOutcome<CourseResult>> {
  const loaders: string[] = [];
  const onLoader = (page: string): number => loaders.push(page);
  const found = await inputsFor(patterns, { ...options, onLoader }, observer);
  yield* found.refused;
  const inputs = found.inputs.filter((path) => !options.isExempt(path));
  const program = { inputs, loaders, folders: foldersOf(patterns, inputs) };
  for await (const files of processPrograms([program], job, options.workers, observer))
    yield* files;
}

export function jobFor(
  flags: CourseFlags,
  course = courseFrom(flags, chosenConfig(flags)),
): ProgramJob<CourseResult> {
  return programJob((program) => judgeProgram(program, course));
}
