import { expect, test } from 'vitest';
import { project } from './project.ts';

const WEEKS = {
  'week1/sum.js': 'function sum(xs) { let t = 0; for (const x of xs) t += x; return t; }',
  'week2/double.js': 'function double(n) { return n + n; }',
  'week3/half.js': 'const half = Math.floor(7 / 2);',
};
const PATHS = ['week1', 'week2', 'week3'];

test('syllabus says what each exercise introduces, and finds a gentler order', () => {
  const { alacarte, read } = project(WEEKS);
  expect(alacarte(['syllabus', ...PATHS, '--format', 'json']).json()).toMatchObject({
    steps: [
      {
        path: 'week1',
        introduces: [
          'arithmetic',
          'constants',
          'for-of-loops',
          'functions',
          'literals',
          'variables',
        ],
      },
      { path: 'week2', introduces: [] },
      { path: 'week3', introduces: ['calls', 'property-access'] },
    ],
    optimal: true,
  });
  const { stdout, stderr } = alacarte(['syllabus', ...PATHS, '--reorder', '--output', 'plan.html']);
  expect([stdout.match(/^\w+/gm), stderr]).toEqual([
    ['week2', 'week1', 'week3'],
    expect.stringContaining('4 features, against 6'),
  ]);
  expect(read('plan.html').match(/aria-label="first use"/g)).toHaveLength(8);
  expect(alacarte(['syllabus', ...PATHS, '--output', 'week1/sum.js']).status).toBe(2);
});

test('syllabus flags what a solution uses before its week allows it', () => {
  const config = 'level: basic\noverrides: [{ files: week3, level: imperative }]';
  const { status, stdout } = project({ ...WEEKS, 'alacarte.config.yaml': config }).alacarte([
    'syllabus',
    ...PATHS,
  ]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/too early: week1.sum\.js:1:\d+ .*for-of-loops/),
  ]);
});

test('suggest finds parts and built-ins, and init writes a library that holds', () => {
  const { alacarte } = project({ ...WEEKS, 'other.js': 'Math.ceil(1);' });
  const suggested = (flag: string) =>
    alacarte(['suggest', 'week3', flag, '--format', 'json']).json();
  expect(suggested('--fine')).toMatchObject({
    features: expect.arrayContaining(['arithmetic/division']) as unknown,
  });
  expect(suggested('--library')).toMatchObject({
    library: ['Math.floor'],
    evidence: { 'Math.floor': { line: 1, column: 14 } },
  });
  alacarte(['init', 'week3', '--library']);
  expect(['week3', 'other.js'].map((path) => alacarte(['check', path]).status)).toEqual([0, 1]);
});

test('in a grade, a preset and the library are one entry', () => {
  const { alacarte } = project({
    'alacarte.config.yaml': 'extends: source-1\nlibrary: [display]',
    'class/a.js': 'display(1);',
    'class/b.js': 'display(1)',
    'class/c.js': 'alert(1);',
  });
  expect(alacarte(['grade', 'class', '--format', 'json']).json()).toMatchObject({
    submissions: [1, 0, 0].map((score) => ({ score, maxScore: 1 })),
  });
});
