import type { Grade, Result } from '../grades.ts';

export type Outcome = 'passed' | 'failed' | 'unjudged' | 'not-run';

export interface Tally extends Pick<Result, 'name' | 'kind' | 'maxPoints' | 'gate' | 'hidden'> {
  /** Its place among each student's results. */
  index: number;
  failures: number;
}

/** Without code that parses, a result says nothing of what the student found hard. */
export function outcomeOf(grade: Grade, { passed, unjudged }: Result): Outcome {
  if (passed) return 'passed';
  if (unjudged) return 'unjudged';
  return wasRun(grade) ? 'failed' : 'not-run';
}

export function wasRun({ status, files, errors }: Grade): boolean {
  return status !== 'no-code' && files.some((file) => errors.every(({ path }) => path !== file));
}

/** Every rule and test, with the commonest failures first. */
export function talliesOf(grades: readonly Grade[]): Tally[] {
  const run = grades.filter(wasRun);
  return (grades[0]?.results ?? [])
    .map(({ name, kind, maxPoints, gate, hidden }, index) => {
      const failures = run.filter(({ results }) => isFailure(results[index])).length;
      return { name, kind, maxPoints, gate, hidden, index, failures };
    })
    .sort((a, b) => b.failures - a.failures);
}

export function isFailure(result: Result | undefined): boolean {
  return result !== undefined && !result.passed && !result.unjudged;
}

/** Of those who have code and a final score. Undefined if there is no one. */
export function averagesOf(grades: readonly Grade[]): { mean: number; median: number } | undefined {
  const scores = grades
    .filter(({ status }) => status === 'graded')
    .map(({ score }) => score)
    .sort((a, b) => a - b);
  if (scores.length === 0) return undefined;
  const middle = scores.slice((scores.length - 1) >> 1, (scores.length >> 1) + 1);
  return { mean: sum(scores) / scores.length, median: sum(middle) / middle.length };
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Points as they are shown, to at most two decimals. */
export function rounded(points: number): string {
  return String(Number(points.toFixed(2)));
}

export function outOf(points: number, maximum: number): string {
  return `${rounded(points)} / ${rounded(maximum)}`;
}
