import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import type { Grade } from '../../src/grading/grades.ts';
import { gradescopeResults, prairieLearnResults } from '../../src/grading/outputs/autograders.ts';
import { feedbackPage } from '../../src/grading/outputs/feedback-page.ts';
import { feedbackOn } from '../../src/grading/outputs/feedback.ts';
import { gradeSummary, gradeTable } from '../../src/grading/outputs/grade-table.ts';
import { gradesCsv } from '../../src/grading/outputs/grades-csv.ts';
import { coloursFor } from '../../src/output/colours.ts';
import { failing, grade, graded, LOOPING, loopRule, passing } from './sample-grades.ts';

const BROKEN = [{ path: 'power.js', code: 'syntax-error', message: 'Oops.', line: 6, column: 1 }];

const CLASS = graded(
  'canvas',
  { id: '1', name: '=Zoë\x1b', results: [passing('a'), failing('b')] },
  {
    ...{ id: '2', name: '李明', results: [passing('a'), passing('b')] },
    leftOut: [{ path: 'lib/p5.js', reason: 'is a library' }],
  },
  {
    ...{ id: '3', name: 'Cy', status: 'needs-review', reason: 'It needs\nlodash.' },
    results: [passing('a'), failing('b', { unjudged: true })],
  },
  {
    id: '4',
    name: 'Di',
    status: 'no-code',
    reason: 'Empty.',
    results: [failing('a'), failing('b')],
  },
);

test('the CSV is marked as UTF-8, runs no formula, and leaves blank what was not judged', () => {
  const csv = gradesCsv(CLASS);
  expect(csv).toMatch(/^\uFEFFid,name,status,score,maxScore,reason,a,b\r\n/);
  expect(parse(csv, { bom: true }).slice(1)).toEqual([
    ['1', "'=Zoë\uFFFD", 'graded', '1', '2', '', '1', '0'],
    ['2', '李明', 'graded', '2', '2', '', '1', '1'],
    ['3', 'Cy', 'needs-review', '1', '2', 'It needs lodash.', '1', ''],
    ['4', 'Di', 'no-code', '0', '2', 'Empty.', '0', '0'],
  ]);
});

test('the terminal gets a table and a summary', () => {
  expect([...gradeTable(CLASS, coloursFor({}, {})), ...gradeSummary(CLASS)]).toEqual([
    'Student  Id  Score  Status        Note',
    '=Zoë\uFFFD    1   1 / 2  graded        Fails b',
    '李明     2   2 / 2  graded',
    'Cy       3   1 / 2  needs review  It needs lodash.',
    'Di       4   0 / 2  no code       Empty.',
    '4 submissions: 2 graded, 1 to review, 1 with no code.',
    'Of those graded: mean 1.5, median 1.5, out of 2.',
    'Commonest failures:',
    '  1 of 3  b',
    'Libraries left out:',
    '  p5.js: 李明',
    'To review, as their scores are not final:',
    '  Cy (3): It needs lodash.',
  ]);
});

describe('feedback', () => {
  const message = 'This exercise needs a function named `power`, and this file has none.';
  const worstLast = [
    failing('secret', { hidden: true }),
    loopRule(),
    failing('a test'),
    failing('missing', { kind: 'require', message }),
    loopRule({ name: 'gate', gate: true }),
  ];

  test('leads with the most useful message', () => {
    const leadOf = (more: Partial<Grade>) => {
      const { subject, heading } = feedbackOn(grade({ results: worstLast, ...more })).lead;
      return subject ?? heading;
    };
    expect([0, 1, 2, 3, 4, 5].map((end) => leadOf({ results: worstLast.slice(0, end) }))).toEqual([
      'Well done: everything passes',
      'A hidden test fails',
      'no loop',
      'a test',
      'missing',
      'gate',
    ]);
    const undefinedCall = failing('f(1)', { message: "ReferenceError: 'f' is not defined" });
    expect(leadOf({ results: [failing('a test'), undefinedCall] })).toBe('f(1)');
    expect(leadOf({ errors: BROKEN })).toContain('syntax error');
    expect(leadOf({ status: 'no-code' })).toContain('No code');
  });

  test('gives away neither a hidden test nor the answer', () => {
    const doubtful = grade({
      ...{ status: 'needs-review', reason: '"secret" could not be judged.' },
      results: [failing('secret', { hidden: true, gate: true }), loopRule()],
    });
    const page = feedbackPage(doubtful, [LOOPING, { path: 'a.test.js', text: 'secret' }], 'Power');
    for (const text of [page, JSON.stringify(prairieLearnResults(doubtful))]) {
      expect(text).not.toMatch(/secret|rewrite/);
      expect(text).toContain('0 of 1 hidden test passed');
      expect(text).toContain('not final');
      expect(text).toContain('Start with the base case.');
    }
    expect(page).toContain('<mark>for (let i = 0; i &lt; n; i++) result *= base;</mark>');
  });

  test('shows names, messages and code only as text', () => {
    const text = '"><script>alert(1)</script>';
    const hostile = grade({ name: text, files: [text], results: [failing(text)] });
    const page = feedbackPage(hostile, [{ path: text, text }], text);
    expect(page).not.toContain('<script');
    expect(page).toContain('<h1>&quot;&gt;&lt;script&gt;');
  });
});

test('Gradescope hides hidden tests, and shows what passes behind a failed gate', () => {
  const results = [loopRule({ gate: true }), passing('secret', { hidden: true, points: 0 })];
  expect(gradescopeResults(grade({ results }))).toMatchObject({
    score: 0,
    output: expect.stringMatching(/^Fix this first: no loop\npower.js:3:3 /) as string,
    tests: [
      { name: 'no loop', score: 0, max_score: 1, status: 'failed', visibility: 'visible' },
      { name: 'secret', score: 0, max_score: 1, status: 'passed', visibility: 'hidden' },
    ],
  });
});

test.each<[Partial<Grade>, boolean, number]>([
  [{ score: 4 }, true, 0.4],
  [{ score: 4, status: 'needs-review' }, false, 0.4],
  [{ status: 'no-code' }, false, 0],
  [{ errors: BROKEN }, false, 0],
  [{ maxScore: 0, results: [passing('a', { points: 0, maxPoints: 0 })] }, true, 1],
  [{ maxScore: 0, results: [failing('a', { maxPoints: 0 })] }, true, 0],
])('PrairieLearn is told of %j', (more, gradable, score) => {
  expect(prairieLearnResults(grade(more))).toMatchObject({ gradable, score });
});
