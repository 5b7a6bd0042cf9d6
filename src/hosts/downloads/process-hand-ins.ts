import type { HandIn } from '../../grading/hand-in.ts';
import { PROGRAM_TOO_LARGE_FOR_HEAP, roomFor } from '../files/heap.ts';
import { isolation } from '../files/isolation.ts';
import {
  asProblem,
  outcomeOf,
  type Job,
  type JobOutcome,
  type Observer,
} from '../files/process-inputs.ts';
import { FEWEST_FILES_TO_TUNE, tuneV8 } from '../files/tune-v8.ts';
import type { WorkerPlan } from '../files/workers.ts';

export type HandInOutcome<Result> = { handIn: HandIn } & JobOutcome<Result>;

/**
 * Reads each hand-in in turn, and runs `job` on it. One that might exhaust the heap goes to a second
 * process, which gets the job from the command's `jobFor`, so the result must be plain data.
 */
export async function* processHandIns<Result>(
  students: readonly { read: () => Promise<HandIn> }[],
  job: Job<Result, HandIn>,
  workers: WorkerPlan,
  { progress }: Observer,
): AsyncGenerator<HandInOutcome<Result>> {
  if (students.length >= FEWEST_FILES_TO_TUNE) tuneV8({ withWorkers: false });
  const isolated = isolation<HandIn, JobOutcome<Result>>(workers);

  async function run(handIn: HandIn): Promise<JobOutcome<Result>> {
    const length = handIn.files.reduce((sum, { text }) => sum + text.length, 0);
    try {
      const outcome = length > roomFor('job') ? await isolated.run(handIn) : undefined;
      return outcome ?? (await outcomeOf(handIn, job));
    } catch (thrown) {
      const problem = asProblem(thrown);
      return { error: problem.code === 'too-large' ? PROGRAM_TOO_LARGE_FOR_HEAP : problem };
    }
  }

  try {
    for (const [index, student] of students.entries()) {
      const handIn = await student.read();
      yield { handIn, ...(await run(handIn)) };
      progress?.(index + 1, students.length);
    }
  } finally {
    isolated.close();
  }
}
