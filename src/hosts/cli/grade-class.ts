import type { Reviewed } from '../../grading/assemble-report.ts';
import type { Evidence } from '../../grading/examine.ts';
import type { Exercise } from '../../grading/exercise.ts';
import type { Grade } from '../../grading/grades.ts';
import { failedReviews } from '../../grading/review-hand-in.ts';
import { rubricOf } from '../../grading/rubric.ts';
import { gradeOf, type Receipt } from '../../grading/score.ts';
import { obstacleTo } from '../../sandbox/tests/like/compare-with-reference.ts';
import { testsIn } from '../../sandbox/tests/run-test.ts';
import { wrong } from '../../course/config-error.ts';
import type { HandIn } from '../../grading/hand-in.ts';
import { STOPS } from '../../sandbox/tests/run-in-sandbox.ts';
import type { TestResult } from '../../sandbox/tests/test-plan.ts';
import type { Download } from '../downloads/open-download.ts';
import { processHandIns, type HandInOutcome } from '../downloads/process-hand-ins.ts';
import type { Job, Observer } from '../files/process-inputs.ts';
import { largeStackLane, type WorkerPlan } from '../files/workers.ts';
import type { Examined } from './grade-job.ts';

export type Graded = Reviewed & { grade: Grade };

/** A hand-in whose recursion outgrows this thread's stack is examined again on a larger one. */
export async function* examineAll(
  students: Download['students'],
  job: Job<Examined, HandIn>,
  workers: WorkerPlan,
  observer: Observer,
): AsyncGenerator<HandInOutcome<Examined>> {
  const deep = largeStackLane(workers, async (handIn: HandIn) => await job(handIn));
  const isTooDeep = ({ message }: TestResult): boolean =>
    message?.includes(STOPS['too-deep'].message) ?? false;
  async function examine(handIn: HandIn): Promise<Examined> {
    const examined = await job(handIn);
    return examined.evidence.tests?.flat().some(isTooDeep) ? deep.run(handIn) : examined;
  }
  try {
    yield* processHandIns(students, examine, workers, observer);
  } finally {
    deep.close();
  }
}

/** Points are given only when all have been examined, so that each has the same columns. */
export async function gradeClass(
  outcomes: AsyncIterable<HandInOutcome<Examined>>,
  exercise: Exercise,
): Promise<Graded[]> {
  const listings = await listingsOf(exercise);
  const all: (Examined & { receipt: Receipt })[] = [];
  for await (const outcome of outcomes) {
    const { files, ...receipt } = outcome.handIn;
    if ('result' in outcome) {
      all.push({ ...outcome.result, receipt });
    } else {
      const own = files.filter(({ role }) => role === 'own').map(({ path }) => path);
      const evidence: Evidence = { files: own, errors: [], leftOut: [], unseen: [] };
      const reviews = failedReviews(outcome.handIn, outcome.error);
      all.push({ evidence, reviews, receipt: { ...receipt, refusal: outcome.error.message } });
    }
  }
  const rubric = rubricOf(
    exercise,
    listings,
    all.map(({ evidence }) => evidence),
  );
  return all.map(({ receipt, evidence, reviews }) => {
    const grade = gradeOf(receipt, evidence, rubric);
    return { id: grade.id, name: grade.name, leftOut: grade.leftOut, reviews, grade };
  });
}

/** @throws {ConfigError} for a reference that no student could be compared with */
async function listingsOf({ tests }: Exercise): Promise<(string[] | undefined)[]> {
  const listings = [];
  for (const [index, { test }] of tests.entries()) {
    const obstacle = test.kind === 'like' ? await obstacleTo(test) : undefined;
    if (obstacle) throw wrong(`tests[${index}].like`, obstacle);
    listings.push(test.kind === 'file' ? await testsIn(test) : undefined);
  }
  return listings;
}
