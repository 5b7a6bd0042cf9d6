import type { SourceProblem } from '../../syntax/source-error.ts';
import { PROGRAM_TOO_LARGE_FOR_HEAP, roomFor } from './heap.ts';
import { isolation, type Isolation } from './isolation.ts';
import {
  asProblem,
  outcomeOf,
  withSource,
  type FailedFile,
  type FileOutcome,
  type JobOutcome,
  type Observer,
} from './process-inputs.ts';
import type { Outcomes, ProgramJob, ProgramTask } from './program-job.ts';
import type { ProgramPaths } from './program-paths.ts';
import type { Source } from './read-source.ts';
import { FEWEST_FILES_TO_TUNE, tuneV8 } from './tune-v8.ts';
import type { WorkerPlan } from './workers.ts';

/**
 * Runs `job` on each program, and yields the outcomes of its files: the inputs in order, and then
 * what they load. A program that fails, or exhausts the heap, does not stop the rest.
 */
export async function* processPrograms<Result>(
  programs: readonly ProgramPaths[],
  job: ProgramJob<Result>,
  workers: WorkerPlan,
  { progress }: Observer,
): AsyncGenerator<FileOutcome<Result>[]> {
  const total = programs.reduce((sum, { inputs }) => sum + inputs.length, 0);
  if (total >= FEWEST_FILES_TO_TUNE) tuneV8({ withWorkers: false });
  const isolated = isolation<ProgramTask, JobOutcome<Outcomes<Result>>>(workers);
  let done = 0;
  try {
    for (const program of programs) {
      const inputs = await readInputs(program.inputs);
      const sources = inputs.filter((input): input is Source => !('error' in input));
      const judged = sources.length > 0 ? await run({ ...program, sources }, job, isolated) : [];
      const unread = inputs.filter((input) => 'error' in input);
      yield inOrderOf(inputs, [...unread, ...judged]);
      progress?.((done += inputs.length), total);
    }
  } finally {
    isolated.close();
  }
}

async function readInputs(paths: readonly string[]): Promise<(Source | FailedFile)[]> {
  const inputs: (Source | FailedFile)[] = [];
  let room = roomFor('text');
  for (const path of paths) {
    const input = await withSource(path, (source) => Promise.resolve(source));
    const length = input.text?.length ?? 0;
    if (length > room) {
      inputs.push({ path: input.path, text: undefined, error: PROGRAM_TOO_LARGE_FOR_HEAP });
    } else {
      room -= length;
      inputs.push(input);
    }
  }
  return inputs;
}

/** What a program loads shows only as it is judged. If that outgrows the room, it starts again. */
async function run<Result>(
  program: Omit<ProgramTask, 'room'>,
  job: ProgramJob<Result>,
  isolated: Isolation<ProgramTask, JobOutcome<Outcomes<Result>>>,
): Promise<FileOutcome<Result>[]> {
  const { sources } = program;
  const room = sources.reduce((left, { text }) => left - text.length, roomFor('job'));
  const failAll = (error: SourceProblem): FailedFile[] =>
    sources.map(({ path }) => ({ path, text: undefined, error }));
  try {
    const here = await job({ ...program, room });
    if (here) return here;
    const task = { ...program, room: Infinity };
    const outcome = (await isolated.run(task)) ?? (await outcomeOf(task, job));
    return 'error' in outcome ? failAll(outcome.error) : (outcome.result ?? []);
  } catch (thrown) {
    const problem = asProblem(thrown);
    return failAll(problem.code === 'too-large' ? PROGRAM_TOO_LARGE_FOR_HEAP : problem);
  }
}

function inOrderOf<File extends { path: string }>(
  inputs: readonly { path: string }[],
  files: readonly File[],
): File[] {
  const places = new Map(inputs.map(({ path }, place) => [path, place]));
  const placeOf = ({ path }: File): number => places.get(path) ?? inputs.length;
  return files.toSorted((a, b) => placeOf(a) - placeOf(b));
}
