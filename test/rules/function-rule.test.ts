import { expect, test } from 'vitest';
import { createCourse, type Config } from '../../src/course/index.ts';
import { functionRule } from '../../src/rules/functions/index.ts';

const SOURCE = `function unused(a, b, c) {}
const half = (n) => n / 2;
function mean(xs) {
  return half(xs[0] + xs[1]);
}`;

function remarks(config: Config): string[] {
  const { violations } = createCourse(config).check(SOURCE);
  return violations.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

test('a required function that fits draws no remark', () => {
  expect(remarks({ require: [functionRule({ name: 'mean', paramCount: 1 })] })).toEqual([]);
});

test('each shortfall is told at the function', () => {
  expect(
    remarks({ require: [functionRule({ name: 'mean', arrow: true, returns: '_ / 2' })] }),
  ).toEqual([
    '3:1 `mean` should be an arrow function, but it is not an arrow function.',
    '3:1 `mean` should return `_ / 2`, but line 4 returns `half(xs[0] + xs[1])`.',
  ]);
});

test('a missing function is named', () => {
  expect(remarks({ require: [functionRule({ name: 'sum' })] })).toEqual([
    '1:1 This exercise needs a function named `sum`, and there is none.',
  ]);
});

test('a forbidden shape is found in each function that has it', () => {
  expect(remarks({ forbid: [functionRule({ paramCount: 1 })] })).toEqual([
    "2:7 This exercise doesn't allow a function to take 1 parameter.",
    "3:1 This exercise doesn't allow a function to take 1 parameter.",
  ]);
});

test('`in` keeps to a function and those it uses', () => {
  const arrow = { rule: functionRule({ arrow: true }), in: 'mean' };
  expect(remarks({ require: [arrow] })).toEqual([]);
  expect(remarks({ forbid: [{ ...arrow, transitive: false }] })).toEqual([]);
  expect(remarks({ require: [{ rule: functionRule({ paramCount: 3 }), in: 'mean' }] })).toEqual([
    '3:1 `mean` should take 3 parameters, but it takes 1 parameter.',
  ]);
});
