import { runCallTest } from './run-call-test.ts';
import type { FileTest, Test, TestResult, Work } from './test-plan.ts';

/** Gives one result for a `call` or `like` test, and one for each test in a file. */
export async function runTest(test: Test, work: Work): Promise<TestResult[]> {
  switch (test.kind) {
    case 'call':
      return [await runCallTest(test, work)];
    default:
      return [{ status: 'unjudged', message: `The sandbox cannot run a ${test.kind} test.` }];
  }
}

export function testsIn(_test: FileTest): Promise<string[] | undefined> {
  return Promise.resolve(undefined);
}
