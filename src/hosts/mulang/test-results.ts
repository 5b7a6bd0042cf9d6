import { isTranslated } from '../../rules/expectations/tree/translated-file.ts';
import { parse, type SourceFile } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import type { TestResult } from './protocol.ts';
import { unsupported, type SampleText } from './read-sample.ts';

export interface Tests {
  /** Undefined if the tests are in the sample itself. */
  test: SampleText | undefined;
  /** Code that the tests need, loaded before the sample. */
  extra: SampleText | undefined;
}

export async function testResultsFor(
  sample: SourceFile,
  { test, extra }: Tests,
): Promise<TestResult[]> {
  // A failed test would blame the student.
  if (isTranslated(sample) || [test, extra].some((one) => one?.language ?? one?.tree)) {
    throw unsupported('Tests run for JavaScript and TypeScript only. Leave out testAnalysisType.');
  }
  const { runTests } = await import('../../sandbox/tests/run-tests.ts');
  try {
    const outcomes = test
      ? await runTests(
          [...(extra ? [parse(extra.text, extra)] : []), sample],
          parse(test.text, test),
        )
      : await runTests([], sample);
    if (typeof outcomes === 'string') return [notLoaded(outcomes)];
    return outcomes.map(({ description, failure }) => ({
      description,
      status:
        failure === undefined
          ? { tag: 'Success', contents: [] }
          : { tag: 'Failure', contents: failure },
    }));
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    const place = problem.line === undefined ? '' : ` at line ${problem.line}`;
    return [
      notLoaded(`There is an error${place} of the tests or their extra code: ${problem.message}`),
    ];
  }
}

/** Platforms know this as the one failed test named `init`. */
function notLoaded(reason: string): TestResult {
  const contents = `The code cannot be loaded. ${reason}`;
  return { description: ['init'], status: { tag: 'Failure', contents } };
}
