import { evaluateCalls, type CallOutcome } from '../evaluate-calls.ts';
import { recursionIn, type Recursion } from '../recursion-in.ts';
import { lacking, shortened } from '../run-in-sandbox.ts';
import type { LikeTest, TestResult, Work } from '../test-plan.ts';
import { planFor, type Case, type Exercise } from './cases.ts';
import { differenceBetween } from './difference.ts';
import { spread } from './inputs.ts';

interface Attempt extends Case {
  got: CallOutcome;
}

type Fault = Attempt & { difference: string };

/** The share of a `call` test's steps that each input gets. The inputs are small. */
const OPTIONS = { effort: 0.02 };
/** Where the batches end. An endless loop shows early, and is then not run on every input. */
const BATCH_ENDS = [4, 16, Infinity];
const MOST_WATCHED = 5;

/** Compares a student's function with the reference's on generated inputs. */
export async function compareWithReference(test: LikeTest, work: Work): Promise<TestResult> {
  const plan = await planFor(test);
  if ('obstacle' in plan) return { status: 'unjudged', message: plan.obstacle };

  let first: TestResult | undefined;
  for (const exercise of plan.exercises) {
    const { attempts, fault } = await attempt(exercise, work);
    if (!fault) return test.recursive ? judgeRecursion(test, work, attempts) : { status: 'passed' };
    first ??= await resultOf(fault, exercise, test, work);
    // A solution for strings crashes on arrays, where the reference happens to take both.
    if (fault.got.status !== 'threw' || !fault.got.isMistake) break;
  }
  if (!first) throw new Error('A plan has no exercise.');
  return first;
}

/** Why the reference cannot be used, if it cannot. */
export async function obstacleTo(test: LikeTest): Promise<string | undefined> {
  const plan = await planFor(test);
  return 'obstacle' in plan ? plan.obstacle : undefined;
}

/** Finds the smallest input that is answered wrongly, or else the smallest that cannot be judged. */
async function attempt(
  { cases, compares }: Exercise,
  work: Work,
): Promise<{ attempts: Attempt[]; fault?: Fault | undefined }> {
  const attempts: Attempt[] = [];
  for (const end of BATCH_ENDS) {
    const batch = cases.slice(attempts.length, end);
    const outcomes = await evaluateCalls(
      work,
      batch.map(({ call }) => call),
      OPTIONS,
    );
    const answered = batch.flatMap((each, index) =>
      outcomes[index] ? { ...each, got: outcomes[index] } : [],
    );
    attempts.push(...answered);
    const faults = answered.flatMap((each) => {
      const difference = differenceBetween(each.outcome, each.got, compares);
      return difference === undefined ? [] : { ...each, difference };
    });
    const fault = faults.find(({ got }) => got.status !== 'unjudged') ?? faults[0];
    if (fault) return { attempts, fault };
  }
  return { attempts };
}

async function resultOf(
  fault: Fault,
  { compares }: Exercise,
  test: LikeTest,
  work: Work,
): Promise<TestResult> {
  const { got, difference } = fault;
  const subject = `\`${test.function}(${fault.input})\``;
  const lack = got.loading.lack ?? (compares.prints && got.hasTable ? 'console.table' : undefined);
  if (lack) return { status: 'unjudged', message: `${subject} ${lacking(lack)}` };
  if (got.status === 'unjudged') return { status: 'unjudged', message: `${subject} ${difference}` };

  const sentences = [`${subject} ${difference}`];
  if (got.loading.error) sentences.push(`Before that, ${shortened(got.loading.error)}`);
  if (got.status === 'returned') {
    const [alone = got] = await evaluateCalls(work, [fault.call], OPTIONS);
    if (differenceBetween(fault.outcome, alone, compares) === undefined)
      sentences.push(
        'That happens only after other calls: does a variable outside the function keep its value?',
      );
  }
  return { status: 'failed', message: sentences.join(' ') };
}

async function judgeRecursion(
  test: LikeTest,
  work: Work,
  attempts: Attempt[],
): Promise<TestResult> {
  const cut = { substitute: 0, whileLoading: false };
  const watched = await evaluateCalls(
    work,
    attempts.map(({ call }) => call),
    { ...OPTIONS, cut },
  );
  const likely = attempts.filter((_, index) => watched[index]?.wasCut);
  const seen = new Set<Recursion>();
  for (const { call, got } of spread(
    likely.length > 0 ? likely : attempts.slice(-1),
    MOST_WATCHED,
  )) {
    const recursion = await recursionIn(work, call, got, OPTIONS);
    if (recursion === 'recursed') return { status: 'passed' };
    seen.add(recursion);
  }
  const subject = `\`${test.function}\``;
  if (seen.has('unknown'))
    return { status: 'unjudged', message: `${subject} could not be watched for recursion.` };
  const but = seen.has('idle')
    ? 'its results do not depend on the recursive calls'
    : 'no function called itself';
  return { status: 'failed', message: `${subject} should use recursion, but ${but}.` };
}
