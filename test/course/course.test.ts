import { describe, expect, test } from 'vitest';
import { createCourse, defineConfig, type Config } from '../../src/course/index.ts';
import { features } from '../../src/features/index.ts';
import { rules } from '../../src/rules/index.ts';

const LOOP = 'while (a) f();';

function broken(config: Config, source: string, filename?: string) {
  const result = createCourse(config).check(source, { filename });
  expect(result.error).toBeUndefined();
  return result.violations.map(({ rule }) => rule);
}

test('a rejected file names the fewest features that would let it pass', () => {
  const source = 'let n = 3; while (n) { n--; break; }';
  const { missingFeatures } = createCourse({ level: 'basic' }).check(source);
  expect(missingFeatures).toEqual(['variables', 'while-loops']);
  expect(broken({ level: 'basic', allow: missingFeatures }, source)).toEqual([]);
});

test('a file on which a feature runs out of stack is an error, and does not pass', () => {
  const depthOf = (node: object): number =>
    'object' in node ? 1 + depthOf(node.object as object) : 0;
  const course = createCourse({
    features: { 'short-chains': (node: object) => depthOf(node) < 3 },
    allow: ['short-chains'],
  });
  expect(course.check(`a${'.b'.repeat(50_000)}`)).toMatchObject({
    status: 'error',
    error: { code: 'too-deep' },
  });
});

test('warnings alone leave a file valid', () => {
  const entry = { rule: 'loop', severity: 'warning', message: 'Hm.', hint: 'Recurse.' };
  expect(createCourse({ forbid: [entry] }).check(LOOP)).toMatchObject({
    status: 'valid',
    violations: [entry],
  });
});

test('no comment turns a check off', () => {
  const source = `/* eslint-disable */ // alacarte-disable\n${LOOP}`;
  expect(broken({ forbid: ['loop'] }, source)).toEqual(['loop']);
});

test('a rule that is listed twice is reported once', () => {
  expect(broken({ forbid: ['loop', { rule: 'loop' }] }, LOOP)).toEqual(['loop']);
});

test.each([
  [{ method: 'sort' }, 'xs.sort();', 'xs.map(f);'],
  [{ global: 'Math.max' }, 'Math.max(1);', 'Math.min(1);'],
  [{ selector: 'ThrowStatement' }, 'throw a;', 'a;'],
  [{ rule: 'loop', in: 'g' }, `function g() { ${LOOP} }`, `function g() {} ${LOOP}`],
  [
    { rule: 'loop', in: 'g', transitive: false },
    `function g() { ${LOOP} }`,
    `function g() { h(); } function h() { ${LOOP} }`,
  ],
])('%j works under forbid and under require', (entry, found, notFound) => {
  const statuses = (config: Config) =>
    [found, notFound].map((source) => createCourse(config).check(source).status);
  expect(statuses({ forbid: [entry] })).toEqual(['invalid', 'valid']);
  expect(statuses({ require: [entry] })).toEqual(['valid', 'invalid']);
});

test('an unmet requirement names its function, and gives no hint on how to avoid the rule', () => {
  const course = createCourse({ require: [{ rule: 'loop', in: 'sum' }] });
  const [violation] = course.check('function sum() {}').violations;
  expect(violation?.message).toContain('sum');
  expect(violation).not.toHaveProperty('hint');
});

test('a JS config takes functions, rules and features as values', () => {
  const config = defineConfig({
    allow: ['numbers', features.varDeclarations],
    features: { numbers: (node) => node.type === 'Literal' },
    forbid: [rules.var, { rule: (node) => node.type === 'Literal', name: 'literal' }],
  });
  expect(broken(config, 'var a = 1;')).toEqual(['var', 'literal']);
});

test("a course's own features may include each other, and their weights count", () => {
  const own = (weight: number) => ({
    basics: { includes: ['digits', 'constants'], weight: 5 },
    digits: { selector: 'Literal[raw=/^[0-9]$/]', weight: 2 },
    literals: { weight },
  });
  const missing = (weight: number) =>
    createCourse({ allow: [], features: own(weight) }).check('1;').missingFeatures;
  expect([missing(1), missing(3)]).toEqual([['literals'], ['digits']]);
  const config = { allow: ['basics'], features: own(1) };
  expect(broken(config, 'const a = 1, b = 12;')).toEqual(['literals']);
});

describe('overrides', () => {
  const config: Config = {
    level: 'basic',
    forbid: ['loop', 'var'],
    overrides: [
      { files: ['./week5/', '**/extra'], level: 'imperative', permit: ['loop'] },
      { files: 'week5/strict*.js', forbid: ['while'] },
    ],
  };

  test.each([
    ['week1/a.js', ['while-loops', 'loop']],
    ['week50/a.js', ['while-loops', 'loop']],
    ['week1/week5/a.js', ['while-loops', 'loop']],
    [undefined, ['while-loops', 'loop']],
    ['week5/a.js', []],
    ['week5\\.deep\\a.js', []],
    ['../class/extra/a.js', []],
    ['week5/strict1.js', ['while']],
  ])('%s breaks %j', (filename, expected) => {
    expect(broken(config, LOOP, filename)).toEqual(expected);
  });

  test('keep what they do not permit', () => {
    expect(broken(config, 'var a;', 'week5/a.js')).toContain('var');
  });

  test('a file that nothing applies to does not pass', () => {
    const course = createCourse({ overrides: [{ files: 'week1', level: 'basic' }] });
    expect(course.check('1;', { filename: 'week2/a.js' }).error?.code).toBe('no-checks');
  });
});

test.each(['forbid', 'require'])('%s with `in` fails a file that lacks the function', (key) => {
  const course = createCourse({ [key]: [{ rule: 'loop', in: 'sum' }] });
  const { status, violations } = course.check('function total() {}');
  expect([status, violations.length]).toEqual(['invalid', 1]);
  expect(violations[0]?.message).toContain('function named `sum`');
});

test.each([
  [true, [2]],
  [false, [1, 2]],
])('mutation with permitFresh: %s is found on the lines %j', (permitFresh, lines) => {
  const course = createCourse({ forbid: [{ rule: 'mutation', permitFresh }] });
  const { violations } = course.check('[...xs].sort();\nxs.sort();');
  expect(violations.map(({ line }) => line)).toEqual(lines);
});
