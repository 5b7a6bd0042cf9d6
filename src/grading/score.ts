import type { Evidence } from './examine.ts';
import type { Grade, Result } from './grades.ts';
import type { HandIn } from './hand-in.ts';
import type { Column, Outcome } from './rubric.ts';

/** A hand-in without its files' text. */
export type Receipt = Omit<HandIn, 'files'>;

type Standing = Pick<Grade, 'status' | 'reason'> & { earnsNothing?: boolean };

export function gradeOf(receipt: Receipt, evidence: Evidence, rubric: readonly Column[]): Grade {
  const { id, name, moodlePrefix, isLate } = receipt;
  const judged = rubric.map((column) => resultOf(column, column.outcomeIn(evidence)));
  const { earnsNothing, ...standing } = standingOf(receipt, evidence, judged);
  const results = judged.map((result) => ({
    ...result,
    ...(earnsNothing && { points: 0 }),
    ...(!evidence.rules && { message: standing.reason }),
  }));
  return {
    ...{ id, name, moodlePrefix, isLate },
    ...standing,
    score: sum(results.map(({ points }) => points)),
    maxScore: sum(results.map(({ maxPoints }) => maxPoints)),
    files: evidence.files,
    errors: evidence.errors,
    leftOut: [...receipt.leftOut, ...evidence.leftOut],
    results,
  };
}

function resultOf({ name, kind, maxPoints, gate, hidden }: Column, outcome?: Outcome): Result {
  const { status = 'failed', message, violations } = outcome ?? {};
  const passed = status === 'passed';
  return {
    ...{ name, kind, passed, points: passed ? maxPoints : 0, maxPoints },
    ...{ message: status === 'skipped' ? 'It was skipped.' : message, violations, gate, hidden },
    unjudged: status === 'unjudged' || status === 'skipped' || undefined,
  };
}

function standingOf(receipt: Receipt, evidence: Evidence, results: readonly Result[]): Standing {
  const doubt = doubtAbout(receipt, evidence);
  const [broken] = evidence.errors;
  const doesNotParse = broken && `${broken.path} does not parse: ${broken.message}`;
  if (!evidence.rules) {
    if (doubt) return { status: 'needs-review', reason: doubt };
    if (doesNotParse) return { status: 'graded', reason: doesNotParse };
    return { status: 'no-code', reason: whyNoCode(receipt) };
  }

  // To avoid things takes no work, so such points do not show that the rest is the solution.
  const showsWork = results.some(
    ({ kind, passed }) => passed && (kind === 'test' || kind === 'require'),
  );
  if (doesNotParse && !doubt && !showsWork)
    return { status: 'graded', reason: doesNotParse, earnsNothing: true };

  const gate = results.find((each) => each.gate && !each.passed && !each.unjudged);
  const unjudged = results.find((each) => each.unjudged);
  const question =
    doubt ??
    (doesNotParse && `The other files were graded, but ${doesNotParse}`) ??
    (unjudged && !gate ? whyUnjudged(unjudged) : undefined) ??
    (gate ? undefined : evidence.unseen[0]);
  if (question) return { status: 'needs-review', reason: question, earnsNothing: !!gate };
  if (!gate) return { status: 'graded' };
  const failed = gate.hidden ? 'a hidden test' : `"${gate.name}"`;
  return {
    status: 'graded',
    reason: `It fails ${failed}, which makes the score 0.`,
    earnsNothing: true,
  };
}

/** What went wrong that is no fault in the student's code. */
function doubtAbout(
  { refusal, unreadable }: Receipt,
  { errors, doubt }: Evidence,
): string | undefined {
  const [unread] = [
    ...unreadable.map(({ path, error }) => ({ path, ...error })),
    ...errors.filter(({ code }) => code !== 'syntax-error'),
  ];
  return refusal ?? (unread && `${unread.path} could not be judged. ${unread.message}`) ?? doubt;
}

function whyUnjudged({ hidden, name, message = '' }: Result): string {
  return hidden
    ? 'A hidden test could not be judged.'
    : `"${name}" could not be judged. ${message}`;
}

function whyNoCode({ leftOut }: Receipt): string {
  const told = leftOut.slice(0, 3).map(({ path, reason }) => `${path} ${reason}`);
  if (told.length === 0) return 'Nothing was handed in.';
  return `There is no code of the student's own: ${told.join('; ')}${leftOut.length > 3 ? '; …' : '.'}`;
}

/** Rounded, so that tenths of a point add up to what they should. */
function sum(points: readonly number[]): number {
  return Number(points.reduce((total, each) => total + each, 0).toFixed(6));
}
