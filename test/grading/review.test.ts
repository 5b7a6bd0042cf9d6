import { expect, test } from 'vitest';
import { createCourse } from '../../src/course/index.ts';
import { features, suggester } from '../../src/features/index.ts';
import { reviewFile, type Standard } from '../../src/grading/review-file.ts';
import { shownText } from '../../src/output/shown-text.ts';
import { featuresUsedBy, submissionOf } from '../../src/grading/summarise.ts';
import { rowsOf } from '../../web/report/align.ts';

function standardAt(level?: string): Standard {
  const course = level === undefined ? undefined : createCourse({ level });
  return { course, language: course, suggester: suggester() };
}

function reviewAt(level: string | undefined, text: string, path = 'a.js') {
  const standard = standardAt(level);
  return reviewFile({ path, text }, standard.course?.check(text, { filename: path }), standard);
}

const review = (text: string) => reviewAt('functional', text);

test('`return` is not taken for a use of every feature that allows it', () => {
  expect(review('function f(x) { return x + x + 1; }').uses).toEqual({
    functions: 1,
    arithmetic: 2,
    literals: 1,
  });
});

test.each(Object.values(features))(
  '$name has a count wherever it is beyond the level',
  (feature) => {
    const { uses, beyond } = reviewAt('expressions', feature.example ?? '', '');
    expect(Object.keys(uses)).toEqual(expect.arrayContaining([feature.name, ...beyond]));
  },
);

test('a submission is as good as its worst file, and its counts add up', () => {
  const [passes, fails, broken] = [review('f(1);'), review('let x = 1;'), review('f(')];
  expect(submissionOf('a', [passes, fails])).toMatchObject({
    status: 'invalid',
    uses: { literals: 2 },
    beyond: ['variables'],
  });
  expect(submissionOf('a', [passes, broken, fails]).status).toBe('error');
  expect(submissionOf('a', []).status).toBe('empty');
});

test('with nothing to check for, no file passes, and a broken one is still an error', () => {
  expect(reviewAt(undefined, 'f();').file.status).toBe('unchecked');
  expect(reviewAt(undefined, 'f(').file.error?.code).toBe('syntax-error');
});

test('features beyond the level are ranked by submissions, not by uses', () => {
  const texts = ['let a, b; a = b; b = a;', 'while (a);', 'while (f());'];
  const ranked = featuresUsedBy(texts.map((text) => submissionOf('a', [review(text)])));
  expect(ranked.map(({ name, beyondIn }) => `${name} ${beyondIn}`)).toEqual([
    'while-loops 2',
    'variables 1',
    'calls 0',
  ]);
});

test('shown text breaks its lines where positions do, and keeps its columns', () => {
  expect(shownText('\uFEFFa\r\nb\rc\u2028d\0\te')).toBe('a\nb\nc\nd\uFFFD\te');
});

test('a very long file keeps its verdict, and says why it has no rewrite', () => {
  const { file } = review(`while (a);${' '.repeat(100_000)}`);
  expect(file.status).toBe('invalid');
  expect(file.rewrite).toEqual({ obstacle: expect.stringContaining('too long') as string });
});

test('the shorter side of a change is padded, so that unchanged lines stay level', () => {
  const lines = [' a', '-b', '+c', '+d', ' e', '\\ No newline at end of file'];
  expect(rowsOf({ oldStart: 3, oldLines: 3, newStart: 5, newLines: 4, lines })).toEqual([
    { isChanged: false, before: 3, after: 5 },
    { isChanged: true, before: 4, after: 6 },
    { isChanged: true, before: undefined, after: 7 },
    { isChanged: false, before: 5, after: 8 },
  ]);
});
