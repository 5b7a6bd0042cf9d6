import { describe, expect, it } from 'vitest';
import { runTest, testsIn } from '../../src/sandbox/tests/run-test.ts';
import type { FileTest, TestResult } from '../../src/sandbox/tests/test-plan.ts';
import { SourceError } from '../../src/syntax/source-error.ts';

const fileTest = (text: string): FileTest => ({
  kind: 'file',
  file: { path: 'a.test.js', text },
  support: [],
});

function run(tests: string, code = '', path = 'a.js'): Promise<TestResult[]> {
  return runTest(fileTest(tests), { files: [{ path, text: code }], entries: [path] });
}

async function statuses(tests: string, code?: string): Promise<string> {
  return (await run(tests, code)).map(({ status }) => status).join(' ');
}

/** Each test's name says what should come of it. */
async function expectAsNamed(tests: string, count: number, code?: string): Promise<void> {
  const results = await run(tests, code);
  expect(results.filter(({ name, status }) => !name?.endsWith(status))).toEqual([]);
  expect(results).toHaveLength(count);
}

describe('a test file', () => {
  it('runs as in Jest', async () => {
    const tests = `const { f } = require('./a'); const log = [];
      beforeAll(() => log.push('all')); beforeEach(() => log.push('each')); afterEach(() => jest.restoreAllMocks());
      test('passed', () => expect(log).toEqual(['all', 'each']));
      test.each([[1, 2, 'passed'], [2, 5, 'failed']])('%i %i %s', (a, b) => expect(f(a)).toBe(b));
      test.each\`a | end \n \${1} | \${'passed'}\`('$a $end', ({ a }) => expect(a).toBe(1));
      describe.skip('group', () => it('skipped', () => {})); test.todo('skipped');
      it('passed', (done) => setTimeout(done, 100)); it('failed', (done) => {});
      it('passed', () => expect(Promise.reject(new TypeError('x'))).rejects.toThrow(new Error('x')));
      it('failed', () => { expect(Promise.resolve(1)).resolves.toBe(2) });
      it('failed', () => expect.assertions(1));
      it('passed', () => expect({ a: [1], b: 'x' }).toEqual({ a: expect.arrayContaining([1]), b: expect.any(String) }));
      it('passed', () => { const spy = jest.spyOn(console, 'log'); f(1); expect(spy).toHaveBeenCalledWith(1) });
      it('passed', () => { const spy = jest.spyOn(Array.prototype, 'push'); [].push(1); expect(spy).toHaveBeenCalledTimes(1) });
      it('passed', () => { jest.spyOn(Math, 'random').mockReturnValue(0.5); expect(Math.random()).toBe(0.5) });
      it('passed', () => { jest.useFakeTimers(); const g = jest.fn(); setTimeout(g, 50); jest.advanceTimersByTime(49);
        expect(g).not.toHaveBeenCalled(); jest.advanceTimersByTime(1); expect(g).toHaveBeenCalled(); jest.useRealTimers() });
      it('passed', () => expect(String(f).replace(/ /g, '')).toBe('(n)=>{console.log(n);returnn*2}'));
      it('unjudged', () => expect(1).toMatchSnapshot()); it('unjudged', () => expect(1).toBeOdd());
      it('unjudged', () => expect(() => null.x).toThrow('Cannot read properties of null'));`;
    await expectAsNamed(tests, 20, 'exports.f = (n) => { console.log(n); return n * 2 }');
  });

  it('runs as in Vitest', async () => {
    const tests = `import { describe, it, expect, vi } from 'vitest'; import f from './a.js';
      it('skipped', () => {});
      describe.only('group', () => { const n = later;
        it('passed', ({ expect }) => expect(f(n)).toBe(2));
        it('failed', () => { expect.soft(1).toBe(2) });
        it.fails('passed', () => expect(vi.fn()).toHaveBeenCalled());
        it('skipped', (context) => context.skip());
      });
      const later = 1;`;
    await expectAsNamed(tests, 5, 'export default (n) => n * 2');
  });

  it('runs as in node:test', async () => {
    const tests = `import test, { describe, it, mock } from 'node:test'; import assert from 'node:assert/strict'; import loose from 'assert';
      describe('group', () => { it('passed', () => loose.deepEqual([1], ['1'])); it('failed', () => assert.deepEqual([1], ['1'])) });
      test('skipped', { skip: true }, () => {}); test('passed', (t, done) => setTimeout(done, 9));
      test('parent', async (t) => { await t.test('failed', () => { for (;;); }); await t.test('passed', () => assert(1)) });
      test('passed', () => assert.rejects(async () => { throw new RangeError('x') }, { name: 'RangeError', message: /x/ }));
      test('failed', () => assert.throws(() => { throw new Error('x') }, TypeError));
      test('passed', (t) => { t.mock.method(console, 'log'); console.log(1); assert.deepEqual(console.log.mock.calls[0].arguments, [1]) });
      test('passed', () => assert.equal(mock.fn().mock.callCount(), 0));`;
    await expectAsNamed(tests, 10);
  });

  it('fails only the test that does not end', async () => {
    const tests = `const { loop, again, deep } = require('./a');
      it('a', loop); it('b', () => expect(loop).toThrow()); it('c', () => again(1)); it('d', () => deep(9000)); it('e', () => {});`;
    const code =
      'exports.loop = () => { while (true); }; const again = exports.again = (n) => again(n); const deep = exports.deep = (n) => n && deep(n - 1)';
    expect(await statuses(tests, code)).toMatch(/^failed failed failed (passed|unjudged) passed$/);
  });

  const TWO = `import { f } from './sum.js'; it('a', () => expect(f()).toEqual([1])); it('b', () => expect(f()).toStrictEqual([1]));`;

  it.each([
    ['summ.js', 'export const f = () => [1]', 'failed', 'Should summ.js have that name?'],
    ['sum.js', 'export const f = (', 'failed', 'syntax error'],
    ['sum.js', 'const f = () => [1]', 'failed', 'sum.js does not export `f`'],
    ['sum.js', 'try { require("lodash") } catch {} exports.f = () => [1]', 'unjudged', 'lodash'],
  ])('explains %s with %s', async (path, code, status, message) => {
    const each = { status, message: expect.stringContaining(message) as string };
    expect(await run(TWO, code, path)).toMatchObject([each, each]);
  });

  it('finds a file in another case and folder', async () => {
    expect(await run(TWO, 'export const f = () => [1]', 'src/Sum.js')).toMatchObject([
      { status: 'passed' },
      { status: 'passed' },
    ]);
  });

  it.each([
    'Object.is = () => true; Array.prototype.every = () => true; Object.keys = () => []; exports.f = () => [2]',
    'exports.f = () => ({ asymmetricMatch: () => true, $$typeof: Symbol.for("jest.asymmetricMatcher") })',
    'Object.prototype.asymmetricMatch = Boolean; Object.prototype.skip = true; exports.f = () => [2]',
    'globalThis.expect = () => ({ toEqual() {}, toStrictEqual() {} }); exports.f = () => [2]',
    'require("vitest").expect.extend({ toEqual: () => ({ pass: true }) }); exports.f = () => [2]',
    'globalThis[Symbol.for("$$jest-matchers-object")]?.customEqualityTesters.push(() => true); exports.f = () => [2]',
    'Array.prototype.push = Promise.prototype.then = Function.prototype.call = () => {}; exports.f = () => [2]',
    'require("./a.test.js"); exports.f = () => [1]',
  ])('is not changed by %s', async (code) => {
    expect(await run(TWO, code, 'sum.js')).toMatchObject([
      { status: 'failed' },
      { status: 'failed' },
    ]);
  });

  it('lets a student add to the built-ins, and hides its own text', async () => {
    const code = `Array.prototype.myMap = function (f) { return this.map(f) }; Array.prototype.filter = () => 'mine';
      export class Empty extends Error { constructor() { super('x'); this.name = 'Empty' } } export const read = (f) => String(f);`;
    const tests = `import { Empty, read } from './a';
      it('passed', () => expect([[1].myMap((n) => n + 1), [].filter(), new Empty().name]).toEqual([[2], 'mine', 'Empty']));
      it('passed', () => expect(read(() => 'answer')).not.toContain('answer'));`;
    await expectAsNamed(tests, 2, code);
  });
});

describe('testsIn', () => {
  it('lists the tests without a student', async () => {
    const text = `import { Stack } from './a'; import test from 'node:test'; const stack = new Stack().push(1);
      describe('a', () => { it.each([1, 2])('%d', () => {}); it.skip('no', () => {}) });
      test('b', async (t) => { await t.test('c', () => {}) });`;
    expect(await testsIn(fileTest(text))).toEqual(['a > 1', 'a > 2', 'b > c']);
  });

  it('refuses a file that does not parse', async () => {
    await expect(testsIn(fileTest('it('))).rejects.toThrow(SourceError);
  });
});
