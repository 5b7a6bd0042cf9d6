import type { TestResult } from '../sandbox/tests/test-plan.ts';
import type { Evidence } from './examine.ts';
import type { Exercise, Item } from './exercise.ts';

/** One column of the grades, and where a student's evidence for it is. */
export interface Column extends Item {
  outcomeIn: (evidence: Evidence) => Outcome | undefined;
}

export type Outcome = Omit<TestResult, 'name'> &
  Pick<NonNullable<Evidence['rules']>[number], 'violations'>;

/**
 * The same columns for every student. `listings` has, for each test file, the tests that were found
 * in it without a student. Where there is none, the class's commonest list stands in.
 */
export function rubricOf(
  { rules, tests }: Exercise,
  listings: readonly (readonly string[] | undefined)[],
  evidence: readonly Evidence[],
): Column[] {
  const ruleColumns = rules.map(({ name, kind, maxPoints, gate }, index): Column => ({
    ...{ name, kind, maxPoints, gate },
    outcomeIn({ rules: results }): Outcome | undefined {
      const result = results?.[index];
      return result && { ...result, status: result.passed ? 'passed' : 'failed' };
    },
  }));
  const testColumns = tests.flatMap(({ test, ...item }, index): Column[] => {
    const runs = evidence.flatMap((each) => (each.tests?.[index] ? [each.tests[index]] : []));
    const listed = listings[index]?.length ? listings[index] : commonestList(runs);
    if (test.kind !== 'file' || listed.length === 0)
      return [{ ...item, outcomeIn: (each) => each.tests?.[index]?.[0] }];
    const columns = listed.map((name, place) => ({
      ...item,
      name: `${item.name}: ${name}`,
      outcomeIn: (each: Evidence): Outcome | undefined =>
        each.tests?.[index] && resultAt(each.tests[index], listed, place),
    }));
    // A test may skip itself only once it runs.
    const isRun = (_: Column, place: number): boolean =>
      runs.length === 0 || runs.some((run) => resultAt(run, listed, place).status !== 'skipped');
    return columns.filter(isRun);
  });
  return withDistinctNames([...ruleColumns, ...testColumns]);
}

function commonestList(runs: readonly TestResult[][]): string[] {
  const votes = new Map<string, number>();
  for (const names of runs.map(namesIn).filter(({ length }) => length > 0))
    votes.set(JSON.stringify(names), (votes.get(JSON.stringify(names)) ?? 0) + 1);
  const [[winner] = ['[]']] = [...votes].sort((a, b) => b[1] - a[1]);
  return JSON.parse(winner) as string[];
}

function namesIn(run: readonly TestResult[]): string[] {
  return run.flatMap(({ name, status }) => (status === 'skipped' ? [] : (name ?? [])));
}

function resultAt(run: readonly TestResult[], listed: readonly string[], place: number): Outcome {
  const ran = run.filter(({ status }) => status !== 'skipped');
  // A test's name may hold a value that the student's code gave.
  const byPlace = ran.length === listed.length ? ran[place] : undefined;
  const earlier = listed.slice(0, place).filter((name) => name === listed[place]).length;
  const byName = run.filter(({ name }) => name === listed[place])[earlier];
  const ofTheFile = run.find(({ name }) => name === undefined);
  return (
    byName ??
    byPlace ??
    ofTheFile ?? { status: 'unjudged', message: 'With this code, the file has other tests.' }
  );
}

function withDistinctNames(columns: readonly Column[]): Column[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    let { name } = column;
    for (let number = 2; taken.has(name); number++) name = `${column.name} (${number})`;
    taken.add(name);
    return { ...column, name };
  });
}
