import type { SourceFile } from '../../syntax/parse.ts';
import { GUEST_SCRIPTS } from '#guest-scripts';
import { GUEST } from '../guest.ts';
import { JSX_FACTORY, runnableCode } from '../prepare-program.ts';
import { PROGRAM_FUEL, STOP_REASONS } from '../stop-reasons.ts';
import { Sandbox, type Limit } from '../sandbox.ts';

export interface TestOutcome {
  /** The names of the groups around the test, and then its own. */
  description: string[];
  failure: string | undefined;
}

interface Report {
  tests: string[][];
  failure: string | undefined;
}

/** What the tests get as parameters, so that a student's own `assert` cannot stand in. */
const TEST_GLOBALS =
  'describe, context, it, test, before, beforeEach, after, afterEach, assert, require';

const sandbox = new Sandbox();

/**
 * Runs each test on a fresh load of the programs, whose top-level names it can use. If they or the
 * tests cannot be loaded, the result is the reason.
 *
 * @throws {SourceError} if a file cannot be turned into plain JavaScript
 */
export async function runTests(
  programs: readonly SourceFile[],
  tests: SourceFile,
): Promise<TestOutcome[] | string> {
  const suite = `(${TEST_GLOBALS}) => {{\n${runnableCode(tests)}\n}}`;
  const scripts = programs.map((program) => runnableCode(program));

  async function run(index: number): Promise<Report> {
    const define = `${GUEST}.define(${suite}, ${index})`;
    const execution = await sandbox.run({
      scripts: [GUEST_SCRIPTS.tests, JSX_FACTORY, define, ...scripts, `${GUEST}.start()`],
      poll: `${GUEST}.poll()`,
      fuel: PROGRAM_FUEL,
    });
    if (execution.status === 'stopped')
      return { tests: [], failure: STOP_REASONS[execution.limit] };
    if (execution.status === 'no-sandbox') return { tests: [], failure: execution.message };
    if (execution.status === 'failed')
      return { tests: [], failure: `It throws ${execution.message}.` };
    const report = JSON.parse(execution.result) as {
      tests: string[][];
      failure: string | null;
      limit: Limit | null;
    };
    return {
      tests: report.tests,
      failure: report.limit ? STOP_REASONS[report.limit] : (report.failure ?? undefined),
    };
  }

  const listing = await run(-1);
  if (listing.failure !== undefined) return listing.failure;
  if (listing.tests.length === 0) return 'There is no test: write one with `it`.';
  const outcomes: TestOutcome[] = [];
  for (const [index, description] of listing.tests.entries()) {
    outcomes.push({ description, failure: (await run(index)).failure });
  }
  return outcomes;
}
