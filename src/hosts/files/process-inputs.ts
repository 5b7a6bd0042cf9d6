import { asSourceError, type SourceProblem } from '../../syntax/source-error.ts';
import {
  searchInputs,
  STANDARD_INPUT,
  type InputOptions,
  type SearchOptions,
} from './find-inputs.ts';
import { mayExhaustHeap } from './heap.ts';
import { isolation } from './isolation.ts';
import { LINK_REFUSED } from './links.ts';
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

export type Job<Result, Task = Source> = (task: Task) => Result | Promise<Result>;

export interface ProcessOptions extends InputOptions {
  /** Only for a job that changes nothing, and whose result is plain data. */
  workers?: WorkerPlan | undefined;
  /** Makes an error of each link, whether it would be skipped or was asked for by name. */
  refuseLinks?: boolean | undefined;
}

export interface Observer {
  found?: (inputs: number) => void;
  progress?: (done: number, total: number) => void;
  skippedLink?: (path: string) => void;
}

/** An outcome without the file's text, which the one who asked has already. */
export type JobOutcome<Result> = { result: Result } | { error: SourceProblem };

/**
 * Runs `job` on each input, and yields the outcomes in order. A file that fails does not stop the
 * rest, and with `workers` nor does one that exhausts the heap. On one thread, a job starts only
 * when the outcome before it has been dealt with.
 *
 * @throws {NoMatchError} before any job has run
 */
export async function* processInputs<Result>(
  patterns: readonly string[],
  job: Job<Result>,
  options: ProcessOptions,
  observer: Observer,
): AsyncGenerator<FileOutcome<Result>> {
  const { workers } = options;
  const { inputs, refused } = await inputsFor(patterns, options, observer);
  yield* refused;

  const isolated = workers && isolation<Source, JobOutcome<Result>>(workers);
  const doHere = (input: string): Promise<FileOutcome<Result>> =>
    withSource(input, async (source) => {
      const outcome = mayExhaustHeap(source.text, 'job') ? await isolated?.run(source) : undefined;
      return outcome ? { ...source, ...outcome } : attempt(source, job);
    });
  // Only this thread can read standard input.
  const plan = inputs.includes(STANDARD_INPUT) ? undefined : workers;
  const threads = plan ? threadsFor(inputs.length, plan) : 1;
  if (inputs.length >= FEWEST_FILES_TO_TUNE) tuneV8({ withWorkers: threads > 1 });
  const outcomes =
    plan && threads > 1 ? shareTasks(inputs, doHere, plan, threads) : oneByOne(inputs, doHere);
  let done = 0;
  try {
    for await (const outcome of outcomes) {
      yield outcome;
      observer.progress?.(++done, inputs.length);
    }
  } finally {
    isolated?.close();
  }
}

/**
 * The files to read, and the links that are errors.
 *
 * @throws {NoMatchError}
 */
export async function inputsFor(
  patterns: readonly string[],
  { ignore, extensions, refuseLinks, onLoader }: ProcessOptions & Pick<SearchOptions, 'onLoader'>,
  { found, skippedLink }: Observer,
): Promise<{ inputs: string[]; refused: FailedFile[] }> {
  const links: string[] = [];
  try {
    const inputs = await searchInputs(patterns, {
      ignore,
      extensions,
      onLoader,
      onSkippedLink: refuseLinks ? (link): number => links.push(link) : skippedLink,
      followNamedLinks: !refuseLinks,
    });
    found?.(inputs.length);
    const refused = links.map((path) => ({ path, text: undefined, error: LINK_REFUSED }));
    return { inputs, refused };
  } catch (error) {
    // They may be the reason why nothing matches.
    for (const link of links) skippedLink?.(link);
    throw error;
  }
}

async function* oneByOne<Result>(
  inputs: string[],
  doHere: (input: string) => Promise<Result>,
): AsyncGenerator<Result> {
  for (const input of inputs) yield await doHere(input);
}

/** What a worker thread does. It leaves a file that might exhaust the heap to the main thread. */
export function processSmallInput<Result>(
  input: string,
  job: Job<Result>,
): Promise<FileOutcome<Result> | undefined> {
  return withSource(input, async (source) =>
    mayExhaustHeap(source.text, 'job') ? undefined : attempt(source, job),
  );
}

export async function withSource<Outcome>(
  input: string,
  use: (source: Source) => Promise<Outcome>,
): Promise<Outcome | FailedFile> {
  try {
    return await use(await readSource(input));
  } catch (error) {
    return { path: shownPath(input), text: undefined, error: asProblem(error) };
  }
}

/** Runs a job on a file that has been read. What it throws becomes the file's error. */
export async function attempt<Result>(
  source: Source,
  job: Job<Result>,
): Promise<FileOutcome<Result>> {
  return { ...source, ...(await outcomeOf(source, job)) };
}

export async function outcomeOf<Result, Task>(
  task: Task,
  job: Job<Result, Task>,
): Promise<JobOutcome<Result>> {
  try {
    return { result: await job(task) };
  } catch (error) {
    return { error: asProblem(error) };
  }
}

export function asProblem(error: unknown): SourceProblem {
  const problem = asSourceError(error);
  if (problem) return problem.toJSON();
  return {
    code: 'internal-error',
    message: `This is a bug in alacarte, not in the file: ${String(error)}`,
  };
}
