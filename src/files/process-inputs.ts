import { asSourceError, type SourceProblem } from '../syntax/source-error.ts';
import { findInputs, STANDARD_INPUT, type InputOptions } from './find-inputs.ts';
import { readSource, shownPath, type Source } from './read-source.ts';
import { FEWEST_FILES_TO_TUNE, tuneV8 } from './tune-v8.ts';
import { shareTasks, threadsFor, type WorkerPlan } from './workers.ts';

export interface FailedFile {
  path: string;
  /** Undefined when the file could not be read. */
  text: string | undefined;
  error: SourceProblem;
}

export type FileOutcome<Result> = (Source & { result: Result }) | FailedFile;

export type Job<Result> = (source: Source) => Result | Promise<Result>;

export interface ProcessOptions extends InputOptions {
  /** Only for a job that changes nothing, and whose result is plain data. */
  workers?: WorkerPlan | undefined;
}

/**
 * Runs `job` on each input, and yields the outcomes in order. A file that fails does not stop the
 * rest. Without `workers`, a job starts only when the outcome before it has been dealt with.
 *
 * @throws {NoMatchError} before any job has run
 */
export async function* processInputs<Result>(
  patterns: readonly string[],
  job: Job<Result>,
  options: ProcessOptions = {},
  onProgress?: (done: number, total: number) => void,
): AsyncGenerator<FileOutcome<Result>> {
  const inputs = await findInputs(patterns, options);
  const doHere = (input: string): Promise<FileOutcome<Result>> => processInput(input, job);
  // Only this thread can read standard input.
  const plan = inputs.includes(STANDARD_INPUT) ? undefined : options.workers;
  const threads = plan ? threadsFor(inputs.length, plan) : 1;
  if (inputs.length >= FEWEST_FILES_TO_TUNE) tuneV8({ withWorkers: threads > 1 });
  const outcomes =
    plan && threads > 1 ? shareTasks(inputs, doHere, plan, threads) : oneByOne(inputs, doHere);
  let done = 0;
  for await (const outcome of outcomes) {
    yield outcome;
    onProgress?.(++done, inputs.length);
  }
}

async function* oneByOne<Result>(
  inputs: string[],
  doHere: (input: string) => Promise<Result>,
): AsyncGenerator<Result> {
  for (const input of inputs) yield await doHere(input);
}

export async function processInput<Result>(
  input: string,
  job: Job<Result>,
): Promise<FileOutcome<Result>> {
  try {
    return await attempt(await readSource(input), job);
  } catch (error) {
    return { path: shownPath(input), text: undefined, error: asProblem(error) };
  }
}

/** Runs a job on a file that has been read. What it throws becomes the file's error. */
export async function attempt<Result>(
  source: Source,
  job: Job<Result>,
): Promise<FileOutcome<Result>> {
  const { path, text } = source;
  try {
    return { ...source, result: await job(source) };
  } catch (error) {
    return { path, text, error: asProblem(error) };
  }
}

function asProblem(error: unknown): SourceProblem {
  const problem = asSourceError(error);
  if (problem) return problem.toJSON();
  return {
    code: 'internal-error',
    message: `This is a bug in alacarte, not in the file: ${String(error)}`,
  };
}
