import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import type { Grade } from '../../src/grading/grades.ts';
import { CONFIG, knownClass, MAX_SCORE } from '../grading/known-class.ts';
import { idIn, layOut, LAYOUTS } from '../grading/layouts.ts';
import type { Files } from '../workspace.ts';
import { project } from './project.ts';

const EXAMPLE = ['--config', resolve(CONFIG)];
const gradesIn = (result: { json: () => unknown }) =>
  (result.json() as { submissions: Grade[] }).submissions;

test.each(LAYOUTS)('a class whose scores are known gets them, as %s', async (layout) => {
  const { root, alacarte } = project();
  const pupils = await knownClass();
  const download = await layOut(root, layout, pupils);
  const result = alacarte(['grade', download, ...EXAMPLE, '--format', 'json']);
  const grades = gradesIn(result);
  const given = pupils.map((pupil) => {
    const { status, score, maxScore } = grades.find(({ id }) => id === idIn(layout, pupil)) ?? {};
    return [pupil.oddity, status, score, maxScore];
  });
  expect(given).toEqual(pupils.map((each) => [each.oddity, each.status, each.score, MAX_SCORE]));
  expect([grades.length, result.status]).toEqual([pupils.length, 1]);
  for (const { status, score, reason } of grades)
    if (status !== 'graded' || score === 0) expect(reason).toMatch(/\w/);
});

test("the README's command writes grades, a report and feedback that keeps secrets", () => {
  const { alacarte, read, path } = project();
  const download = resolve('examples/power/download.zip');
  expect(alacarte(['grade', download, ...EXAMPLE, '--output', 'out']).status).toBe(0);
  const rows: unknown[] = parse(read('out/grades.csv'), { bom: true, columns: true });
  const pages = readdirSync(path('out/feedback')).map((name) => read(`out/feedback/${name}`));
  expect([rows.length, pages.length]).toEqual([8, 8]);
  expect(pages.join()).not.toMatch(/large exponent|1048576|alacarte rewrite/);
  expect(readdirSync(path('out'))).toEqual(expect.arrayContaining(['feedback.zip', 'report.html']));
});

function gradeOne(config: string, files: Files, teachers: Files = {}) {
  const handIn = Object.entries(files).map(([name, text]) => [`ann/${name}`, text] as const);
  const folder = project({
    'alacarte.config.yaml': config,
    ...teachers,
    ...Object.fromEntries(handIn),
  });
  const [grade] = gradesIn(folder.alacarte(['grade', '--one', 'ann', '--format', 'json']));
  return grade;
}

const SUM = 'export const sum = (n) => (n === 0 ? 0 : n + sum(n - 1));\n';
const ONE_TEST = "tests: [{ call: 'sum(3)', gives: 6 }]\n";

describe('points', () => {
  test('an entry is worth 1, a warning none, and the language is one entry', () => {
    const config = `level: basic\nallow: [arrays]\nforbid: [loop, { rule: var, severity: warning }]\nrequire: [{ rule: recursion, points: 0.5 }]\n${ONE_TEST}`;
    const grade = gradeOne(config, { 'a.js': SUM });
    expect(grade?.results.map(({ maxPoints }) => maxPoints)).toEqual([1, 1, 0, 0.5, 1]);
    expect(grade?.score).toBe(3.5);
  });

  test('a recursion may go as deep as it can on Node', () => {
    const grade = gradeOne("tests: [{ call: 'sum(10000)', gives: 50005000 }]", { 'a.js': SUM });
    expect(grade).toMatchObject({ status: 'graded', score: 1 });
  });

  test('two rules of one kind are told apart', () => {
    const grade = gradeOne("forbid: [{ pattern: '_ + _' }, { pattern: '_ * _' }]", { 'a.js': SUM });
    expect(grade?.results.map(({ passed }) => passed)).toEqual([false, true]);
  });

  test('a `require` for a file that is not there fails, wherever the override looks for it', () => {
    const config = (files: string) => `overrides: [{ files: '${files}', require: [recursion] }]`;
    const scores = ['sum.js', 'ann/sum.js', '**/sum.js', 'other.js'].map(
      (files) => gradeOne(config(files), { 'sum.js': SUM })?.score,
    );
    expect(scores).toEqual([1, 1, 1, 0]);
  });

  test('a stray file that does not parse leaves the rest to the teacher', () => {
    const grade = gradeOne(ONE_TEST, { 'sum.js': SUM, 'old.js': 'function (' });
    expect(grade).toMatchObject({ status: 'needs-review', score: 1 });
  });

  test.each([
    ['old/sum.js', 'graded', 1],
    ['backup.js', 'graded', 1],
    ['dist/sum.js', 'graded', 1],
    ['sum (1).js', 'needs-review', expect.any(Number)],
  ])('a wrong %s beside a right sum.js is %s', (name, status, score: unknown) => {
    const grade = gradeOne(ONE_TEST, { 'sum.js': SUM, [name]: 'export const sum = () => 0;' });
    expect(grade).toMatchObject({ status, score });
  });

  test.each(['work.js', 'sum.java'])("%s replaces the starter's stub", (name) => {
    const stub = { 'starter/sum.js': 'function sum(n) {}\nmodule.exports = { sum };' };
    const work = { [name]: SUM.replace('export ', '') };
    expect(gradeOne(`starter: starter\n${ONE_TEST}`, work, stub)?.score).toBe(1);
  });

  test("a stub is not judged in place of the student's mistyped function", () => {
    const stub = { 'starter/sum.js': 'function sum(n) {}' };
    const grade = gradeOne(
      `starter: starter\n${ONE_TEST}`,
      { 'work.js': 'const Sum = (n) => n;' },
      stub,
    );
    expect(JSON.stringify(grade?.results)).toContain('Is `Sum` meant to be `sum`?');
  });

  test.each([
    [{ 'static/app.js': 'let a = 1;', 'venv/lib/x.py': 'while 1: pass' }, 'graded'],
    [{ 'old.py': 'def total(xs):\n    return 0\n' }, 'needs-review'],
  ])('a hand-in in Python with %j is %s', (others, status) => {
    const config =
      'forbid: [{ expect: UsesLoop }]\nrequire: [{ expect: UsesRecursion, in: total }]';
    const work = 'def total(xs):\n    return xs[0] + total(xs[1:]) if xs else 0\n';
    expect(gradeOne(config, { 'main.py': work, ...others })).toMatchObject({ status, score: 2 });
  });

  test('a loop in `eval` is left to the teacher', () => {
    const work = 'const sum = (n) => eval("let t = 0; while (n) t += n--; t");';
    expect(gradeOne(`forbid: [loop]\n${ONE_TEST}`, { 'a.js': work })?.status).toBe('needs-review');
  });

  test('a starter file is imported, but neither breaks a rule nor meets one', () => {
    const helper =
      'export function add(a, b) { while (b-- > 0) a++; return a; }\nexport const f = () => f();';
    const grade = gradeOne(
      `starter: starter\nforbid: [loop]\nrequire: [recursion]\n${ONE_TEST}`,
      { 'sum.js': "import { add } from './help.js';\nexport const sum = (n) => add(n, n);" },
      { 'starter/help.js': helper },
    );
    expect(grade?.results.map(({ passed }) => passed)).toEqual([true, false, true]);
  });

  test('an ignored file is judged once the code loads it', () => {
    const loop = 'export function sum(n) { let t = 0; while (n) t += n--; return t; }';
    const scoreWith = (main: string) =>
      gradeOne("ignore: ['*.draft.js']\nforbid: [loop]", { 'a.js': main, 'b.draft.js': loop })
        ?.score;
    expect([scoreWith(SUM), scoreWith("export * from './b.draft.js';")]).toEqual([1, 0]);
  });

  test("the teacher's solution beside the tests does not stand in for a student's", () => {
    const suite = "import { sum } from './sum.js';\ntest('six', () => expect(sum(3)).toBe(6));";
    const teachers = { 'sum.test.js': suite, 'sum.js': SUM };
    const grade = gradeOne('tests: [{ file: sum.test.js }]', { 'notes.js': 'let a;' }, teachers);
    expect(grade).toMatchObject({ score: 0, maxScore: 1 });
  });
});

test.each([
  [['class', '--format', 'gradescope'], 'level: full', 'Add --one'],
  [['class', '--roster', 'a.csv'], 'level: full', 'needs --output'],
  [['nowhere'], 'level: full', 'nowhere'],
  [['class'], 'tests: [{ file: none.test.js }]', 'tests[0].file: There is no file'],
  [['class'], 'tests: [{ like: class/a.js, function: total }]', 'tests[0].like'],
  [['class'], 'starter: none\nlevel: full', 'starter: There is no folder'],
  [['class'], 'ignore: [a]', 'checks nothing'],
])('grade %j with %j is wrong usage', (args, config, cause) => {
  const { alacarte } = project({
    'alacarte.config.yaml': config,
    'class/a.js': SUM,
    'class/b.js': SUM,
  });
  const { status, stderr } = alacarte(['grade', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test("init's config is fair to other right solutions, and fails wrong and empty ones", () => {
  const { alacarte, read } = project({
    'solution/sum.js':
      'function go(n, t) { return n === 0 ? t : go(n - 1, t + n); }\nfunction sum(n) { return go(n, 0); }',
    'class/arrow.js': SUM,
    'class/formula.js':
      'function sum(n) { const next = n + 1; if (n < 1) return 0; return (n * next) / 2; }',
    'class/wrong.js': 'function sum(n) { return n; }',
    'empty.js': '',
  });
  expect(alacarte(['init', 'solution']).status).toBe(0);
  expect(read('alacarte.config.yaml')).toMatch(
    /^level: basic$[^]*# - \{ rule: tail-recursion, in: sum \}/m,
  );
  const scores = gradesIn(alacarte(['grade', 'class', '--format', 'json'])).map(
    ({ score }) => score,
  );
  expect(scores).toEqual([3, 3, 2]);
  expect(['solution', 'empty.js'].map((path) => alacarte(['check', path]).status)).toEqual([0, 1]);
});
