import { asSourceError, type SourceProblem } from '../syntax/source-error.ts';
import { findInputs, type InputOptions } from './find-inputs.ts';
import { readSource, shownPath, type Source } from './read-source.ts';

export interface FailedFile {
  path: string;
  /** Undefined when the file could not be read. */
  text: string | undefined;
  error: SourceProblem;
}

export type FileOutcome<Result> = (Source & { result: Result }) | FailedFile;

/**
 * Runs `job` on each input, one at a time and in order. A file that fails does not stop the rest.
 *
 * @throws {NoMatchError} before any job has run
 */
export async function* processInputs<Result>(
  patterns: readonly string[],
  job: (source: Source) => Result | Promise<Result>,
  options?: InputOptions,
  onProgress?: (done: number, total: number) => void,
): AsyncGenerator<FileOutcome<Result>> {
  const inputs = await findInputs(patterns, options);
  for (const [index, input] of inputs.entries()) {
    yield await processInput(input, job);
    onProgress?.(index + 1, inputs.length);
  }
}

async function processInput<Result>(
  input: string,
  job: (source: Source) => Result | Promise<Result>,
): Promise<FileOutcome<Result>> {
  let source: Source | undefined;
  try {
    source = await readSource(input);
    return { ...source, result: await job(source) };
  } catch (error) {
    return { path: shownPath(input), text: source?.text, error: asProblem(error) };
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
