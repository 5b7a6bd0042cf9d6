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
import type { HandInOutcome } from '../downloads/process-hand-ins.ts';
import type { Examined } from './grade-job.ts';

export type Graded = Reviewed & { grade: Grade };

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
      const evidence: Evidence = { files: own, errors: [], packages: [] };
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
    const { id, name, leftOut } = receipt;
    return { id, name, leftOut, reviews, grade: gradeOf(receipt, evidence, rubric) };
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
