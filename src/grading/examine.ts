import { isPartOfNode, isRelative } from '../analysis/import-paths.ts';
import { importsIn } from '../analysis/imports.ts';
import type { Standards } from '../course/standards.ts';
import { withLoopHints } from '../output/loop-hints.ts';
import { location } from '../output/wording.ts';
import { blacklist, rules } from '../rules/index.ts';
import { isOtherLanguage } from '../syntax/languages.ts';
import { parseOptionsOf } from '../syntax/parse.ts';
import { runTest } from '../sandbox/tests/run-test.ts';
import type { TestResult, Work } from '../sandbox/tests/test-plan.ts';
import { breaks, type Exercise, type RuleItem } from './exercise.ts';
import type { Grade, Result } from './grades.ts';
import type { HandIn } from './hand-in.ts';
import { judgeHandIn, type Judged, type JudgedFile } from './judge-hand-in.ts';
import { parsedIfCode } from './libraries-in-use.ts';
import { settleRivals } from './rival-files.ts';

type Violations = NonNullable<Result['violations']>;

export type RuleResult = Pick<Result, 'passed' | 'message' | 'violations'>;

/** What reading and running one hand-in showed, before it is given points. Plain data. */
export interface Evidence extends Pick<Grade, 'files' | 'errors' | 'leftOut'> {
  /** One for each of the exercise's rules. Absent, like `tests`, if there was no code to judge. */
  rules?: RuleResult[];
  tests?: TestResult[][];
  /** Why it is not clear what the student's program is. */
  doubt?: string | undefined;
  /** Sentences on code that it runs, and that no rule could see. */
  unseen: string[];
}

/** A page of feedback needs no more, and a class's grades must fit in memory. */
const MOST_VIOLATIONS = 10;

const NOT_RUN: TestResult = {
  status: 'unjudged',
  message: 'Tests run for JavaScript and TypeScript only.',
};

const EVAL = blacklist([rules.eval]);

/** `folder` is where the hand-in lies, from the config's folder. */
export async function examine(
  handIn: HandIn,
  exercise: Exercise,
  folder: string,
): Promise<{ evidence: Evidence; judged: Judged }> {
  const { course, standardFor } = exercise.courseAt(folder);
  const judge = (files: HandIn['files']): Judged => {
    const judged = judgeHandIn({ ...handIn, files }, course, exercise);
    return { ...judged, files: judged.files.map(leftToTests) };
  };
  const { files: given, leftOut, doubt } = settleRivals(handIn.files, exercise);
  const whole = judge(given);
  const errors = whole.files.flatMap(({ path, result: { error } }) =>
    error ? { path, ...error } : [],
  );
  // No `require` is judged beside a file that does not parse, so the others are judged again.
  const isBroken = (path: string): boolean => errors.some((error) => error.path === path);
  const judged = errors.length > 0 ? judge(given.filter(({ path }) => !isBroken(path))) : whole;
  const files = whole.files.map(({ path }) => path);
  const evidence: Evidence = { files, errors, leftOut, doubt, unseen: [] };
  if (judged.program.length === 0) return { evidence, judged: whole };

  evidence.rules = exercise.rules.map((item) => resultOf(item, judged.files, standardFor));
  for (const result of evidence.rules) {
    result.violations &&= judged.files.flatMap((file) =>
      withLoopHints(
        result.violations?.filter(({ path }) => path === file.path) ?? [],
        file,
        course.hints,
      ),
    );
  }
  evidence.unseen = [
    ...(exercise.rules.length > 0 ? judged.files.flatMap(evalIn) : []),
    // Where there are tests, they show whether the solution needs the package.
    ...(exercise.tests.length === 0 ? judged.files.flatMap(packagesIn) : []),
  ];
  evidence.tests = [];
  const work = workOf(handIn, judged);
  const isForeign = isInOtherLanguage(judged, exercise);
  for (const { test } of exercise.tests) {
    evidence.tests.push(isForeign ? [NOT_RUN] : await runTest(test, work));
  }
  return { evidence, judged: whole };
}

function isInOtherLanguage({ program }: Judged, { extensions }: Exercise): boolean {
  const own = program.filter(({ role }) => role === 'own');
  return own.length > 0 && own.every(({ path }) => isOtherLanguage(path, extensions));
}

/** That no rule is for a file is no error here, since tests may be. */
function leftToTests(file: JudgedFile): JudgedFile {
  if (file.result.error?.code !== 'no-checks') return file;
  return { ...file, result: { status: 'valid', violations: [] } };
}

function resultOf(
  { entry, kind }: RuleItem,
  files: readonly JudgedFile[],
  standardFor: Standards,
): RuleResult {
  const violations = files.flatMap(({ path, result }): Violations =>
    result.violations
      .filter((violation) => breaks(violation, { entry, kind }))
      .map((violation) => ({ path, ...violation })),
  );
  const [first] = violations;
  if (first)
    return {
      passed: false,
      message: first.message,
      violations: violations.slice(0, MOST_VIOLATIONS),
    };

  const isAsked = ({ path }: JudgedFile): boolean =>
    standardFor(path).require.some(({ rule }) => rule === entry?.rule);
  if (kind !== 'require' || files.some(isAsked)) return { passed: true };
  const missing = files
    .flatMap(({ result }) => result.violations)
    .find(({ rule }) => rule === 'missing-file');
  return {
    passed: false,
    message: missing?.message ?? 'The file that this is asked of is missing.',
  };
}

function packagesIn(file: JudgedFile): string[] {
  if (!file.result.violations.some(({ rule }) => rule === 'unread-code')) return [];
  return parsedIfCode(file)
    .flatMap(importsIn)
    .flatMap(({ specifier, by }) => (by === 'script' ? [] : (specifier ?? [])))
    .filter((specifier) => !isRelative(specifier) && !isPartOfNode(specifier))
    .map((name) => `It loads the package \`${name}\`, whose code could not be checked.`);
}

function evalIn(file: JudgedFile): string[] {
  const mayEvaluate =
    file.role !== 'library' && /eval|Function|constructor|set[TI]|vm|\\u/.test(file.text);
  const { violations: [first] = [] } = mayEvaluate
    ? EVAL.check(file.text, parseOptionsOf(file))
    : {};
  return first ? [`${location(file.path, first)} runs text as code, which no rule can check.`] : [];
}

function workOf({ files }: HandIn, { program }: Judged): Work {
  const data = files.filter(({ path }) => /\.json$/i.test(path));
  const runs = program.filter(({ role, text }) => role !== 'spare' && text !== '');
  return { files: [...new Set([...program, ...data])], entries: runs.map(({ path }) => path) };
}
