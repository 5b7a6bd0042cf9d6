import { compareWithReference } from './like/compare-with-reference.ts';
import { withMistypedName } from './mistyped-function.ts';
import { runCallTest } from './run-call-test.ts';
import type { FileTest, Test, TestResult, Work } from './test-plan.ts';

/** Gives one result for a `call` or `like` test, and one for each test in a file. */
export async function runTest(test: Test, work: Work): Promise<TestResult[]> {
  return (await resultsOf(test, work)).map((result) => withMistypedName(result, work));
}

async function resultsOf(test: Test, work: Work): Promise<TestResult[]> {
  switch (test.kind) {
    case 'file':
      return (await fileTests()).runFileTest(test, work);
    case 'call':
      return [await runCallTest(test, work)];
    case 'like':
      return [await compareWithReference(test, work)];
  }
}

/**
 * The names of a file's tests that are not skipped, if they can be found without a student's code.
 *
 * @throws {SourceError} if the file does not parse
 */
export async function testsIn(test: FileTest): Promise<string[] | undefined> {
  return (await fileTests()).namesOfTests(test);
}

/** The matchers are large, and a course with only calls needs none of them. */
function fileTests(): Promise<typeof import('./file/run-file-test.ts')> {
  return import('./file/run-file-test.ts');
}
