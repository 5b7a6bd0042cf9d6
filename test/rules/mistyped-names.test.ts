import { expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';
import { runTest } from '../../src/sandbox/tests/run-test.ts';
import type { Test } from '../../src/sandbox/tests/test-plan.ts';
import { mistypedName } from '../../src/syntax/mistyped-names.ts';

const text = 'function sumdigits(n) { return n; }\nmodule.exports = { sumdigits };';

test.each([
  ['sumDigits', 'sum_digits', 'sum_digits'],
  ['sumDigits', 'sumDigit sumdigits', 'sumdigits'],
  ['factorial', 'factroial', 'factroial'],
  ['Tree.size', 'Tree Size', 'Tree.Size'],
  ['sum', 'sub', undefined],
  ['part1', 'part2', undefined],
  ['sumDigits', 'countDigits', undefined],
])('for %s, among %s, the mistyped name is %s', (wanted, written, near) => {
  expect(mistypedName(wanted, [{ text: written }], () => true)).toBe(near);
});

test.each([
  { rule: 'recursion', in: 'sumDigits' },
  { function: { name: 'sumDigits' } },
  { expect: 'UsesIf', in: 'sumDigits' },
  { expect: 'UsesIf', binding: 'sumDigits' },
])('%j names a function that is near, but no mere word', (entry) => {
  const course = createCourse({ require: [entry] });
  const said = (code: string): string => JSON.stringify(course.check(code).violations);
  expect(said(text)).toContain('Is `sumdigits` meant to be it?');
  expect(said('function f() {} // sumdigits')).not.toContain('meant to be');
});

const reference = { path: 'a.js', text: 'function sumDigits(n) { return n + 1; }' };
const suite = "const { sumDigits } = require('./a.js');\ntest('a', () => sumDigits(1));";

test.each<Test>([
  { kind: 'call', call: 'sumDigits(1)', gives: { value: 1 }, input: [], recursive: false },
  {
    kind: 'like',
    function: 'sumDigits',
    reference: { files: [reference], entries: ['a.js'] },
    recursive: false,
  },
  { kind: 'file', file: { path: 'a.test.js', text: suite }, support: [] },
  {
    kind: 'file',
    file: {
      path: 'a.test.js',
      text: "import { sumDigits } from './a.js';\ntest('a', () => sumDigits(1));",
    },
    support: [],
  },
])('a $kind test names the function that is near', async (each) => {
  const [result] = await runTest(each, { files: [{ path: 'a.js', text }], entries: ['a.js'] });
  expect(result?.message).toContain('Is `sumdigits` meant to be `sumDigits`?');
});

test("a slip in the student's own call is not blamed on the function's name", async () => {
  const files = [{ path: 'a.js', text: 'function sumDigits(n) { return n && sumDigit(n - 1); }' }];
  const call: Test = { kind: 'call', call: 'sumDigits(1)', input: [], recursive: false };
  const [result] = await runTest(call, { files, entries: ['a.js'] });
  expect(result?.message).toContain('Your function is named `sumDigits`.');
});
