import { courseOf, type Course } from '../../course/course.ts';
import type { CourseViolation } from '../../course/judge.ts';
import { readConfig } from '../../course/read-config.ts';
import type { Settings } from '../../course/settings.ts';
import { withLoopHints } from '../../output/loop-hints.ts';
import { runCallTest } from '../../sandbox/tests/run-call-test.ts';
import type { TestResult } from '../../sandbox/tests/test-plan.ts';
import type { FileText } from '../../syntax/parse.ts';
import type { SourceProblem } from '../../syntax/source-error.ts';
import { breaks, exerciseOf, type RuleItem } from '../exercise.ts';
import { languageGoal, testGoal, type Goal } from './brief.ts';

// One student's practice on one file. The playground's worker is handed this module as it was built.

export { shareConfig } from '../../course/share/share-config.ts';

export interface Brief {
  rules: Goal[];
  tests: Goal[];
  /** One to try. */
  firstCall: string;
  /** Whether a loop would be answered with hints. */
  hintsAtLoops: boolean;
}

export interface Progress {
  problem?: undefined;
  /** A list for each of the brief's rules. */
  violations: CourseViolation[][];
  /** The steps from the first loop that breaks a rule to its recursion. */
  hints: readonly string[];
}

const SOME_LOOP = 'function halve(n) { while (n > 1) n = n / 2; return n; }';

export class Practice {
  private readonly settings: Settings;
  private readonly course: Course;
  private readonly rules: RuleItem[];

  /** @throws {ConfigError} */
  constructor(config: unknown) {
    this.settings = readConfig(config);
    this.course = courseOf(this.settings);
    this.rules = exerciseOf(this.settings, []).rules;
  }

  brief(path: string): Brief {
    const trial = this.judge({ path, text: SOME_LOOP });
    return {
      rules: this.rules.map(({ name, entry }) =>
        entry ? { title: name, details: [] } : languageGoal(name, this.settings, path),
      ),
      firstCall: this.callTests[0]?.call ?? '',
      tests: this.callTests.map(testGoal),
      hintsAtLoops: !trial.problem && trial.hints.length > 0,
    };
  }

  /** It runs none of the code. */
  judge(file: FileText): Progress | { problem: SourceProblem } {
    const { violations, error } = this.course.check(file.text, { filename: file.path });
    // An exercise may have only tests.
    if (error && error.code !== 'no-checks') return { problem: error };
    const byRule = this.rules.map((rule) => violations.filter((each) => breaks(each, rule)));
    const hinted = withLoopHints(violations, file, this.course.hints);
    return { violations: byRule, hints: hinted.find(({ hints }) => hints?.length)?.hints ?? [] };
  }

  /** `index` counts the brief's tests. */
  test(index: number, file: FileText): Promise<TestResult> {
    const test = this.callTests[index];
    if (!test) throw new RangeError(`There is no test ${index}.`);
    return runCallTest(test, { files: [file], entries: [file.path] });
  }

  /** False where there is no test, since an empty file keeps to many rules. */
  async isSolvedBy(file: FileText): Promise<boolean> {
    const { violations } = this.course.check(file.text, { filename: file.path });
    if (violations.some(({ severity }) => severity === 'error')) return false;
    for (const index of this.callTests.keys()) {
      if ((await this.test(index, file)).status !== 'passed') return false;
    }
    return this.callTests.length > 0;
  }

  private get callTests(): Parameters<typeof testGoal>[0][] {
    return this.settings.tests
      .filter((test) => test.kind === 'call')
      .filter(({ hidden }) => !hidden);
  }
}
