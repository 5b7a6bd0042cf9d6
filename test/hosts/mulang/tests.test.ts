import { expect, test } from 'vitest';
import { testResultsFor } from '../../../src/hosts/mulang/test-results.ts';
import { parse } from '../../../src/syntax/parse.ts';

async function run(code: string, tests: string, extra?: string) {
  const sample = (text: string) => ({ text, filename: undefined, language: undefined });
  const results = await testResultsFor(parse(code), {
    test: sample(tests),
    extra: extra === undefined ? undefined : sample(extra),
  });
  return results.map(
    ({ description, status }) =>
      `${description.join(' > ')}: ${status.tag === 'Success' ? 'ok' : status.contents}`,
  );
}

test('each test has its groups, and a fresh program', async () => {
  const tests = `describe('count', () => {
    context('twice', () => it('goes up', () => { count(); assert.equals(count(), 2); }));
    it('starts anew', () => assert.equals(count(), 2));
  });`;
  expect(await run('let n = 0; const count = () => ++n;', tests)).toEqual([
    'count > twice > goes up: ok',
    'count > starts anew: Expected 2, but got 1.',
  ]);
});

test.each([
  ['assert(1 < 2)', 'assert(0)'],
  [
    'assert.equals({ a: [1], b: NaN }, { b: NaN, a: [1] })',
    'assert.equals({ a: [1] }, { a: ["1"] })',
  ],
  [
    'assert.equals(new Set([1, 2]), new Set([2, 1]))',
    'assert.equals(new Map([[1, 2]]), new Map([[1, 3]]))',
  ],
  ['assert.notEquals([1], [1, 2])', 'assert.notEquals([1], [1])'],
  [
    'assert.throws(() => { throw new Error("no") }, "no")',
    'assert.throws(() => { throw "other" }, "no")',
  ],
  ['assert.throws(() => null.a, TypeError)', 'assert.throws(() => {})'],
  ['await new Promise((done) => setTimeout(done, 5000))', 'await new Promise(() => {})'],
  ['await 1; assert(true)', 'await 1; throw new Error("late")'],
])('%s passes and %s fails', async (passing, failing) => {
  const results = await run(
    '',
    `it('a', async () => { ${passing} }); it('b', async () => { ${failing} });`,
  );
  expect(results.map((result) => result.endsWith(': ok'))).toEqual([true, false]);
});

test.each([
  ['while (true) {}', 'does not end'],
  ['for (;;) try { while (true); } catch {}', 'does not end'],
  ['return f()', 'runs out of stack'],
  ['const all = []; for (;;) all.push(new Array(1e6).fill(0));', 'runs out of memory'],
  ['return process.env', 'ReferenceError'],
])('%s fails its test, and the next one still runs', async (body, reason) => {
  const results = await run(
    `function f() { ${body} }`,
    `it('a', () => { f() }); it('b', () => {});`,
  );
  expect(results).toEqual([expect.stringContaining(reason), 'b: ok']);
});

test.each([
  'function assert() {} assert.equals = () => {};',
  'JSON.stringify = () => "null"; Object.is = () => true; Object.keys = () => [];',
  'Array.prototype.join = () => ""; Object.prototype.toJSON = () => null;',
  '__alacarte.define(() => {}, 0);',
])('a program cannot pass by %s', async (trick) => {
  const results = await run(
    `${trick} const f = () => [1];`,
    `it('a', () => assert.equals(f(), [2]));`,
  );
  expect(results).toEqual([expect.stringMatching(/^a: Expected/)]);
});

test('TypeScript, modules, hooks and extra code are run', async () => {
  const code = 'export function sum(n: number): number { return n === 0 ? 0 : n + sum(n - 1); }';
  const tests = `let n; beforeEach(() => { n = most(); }); it('a', () => assert.equals(sum(n), 125250));`;
  expect(await run(code, tests, 'const most = () => 500;')).toEqual(['a: ok']);
});

test.each([
  ['nope()', 'it("a", () => {})', 'ReferenceError'],
  ['while (true);', 'it("a", () => {})', 'does not end'],
  ['', 'it("a", () => {', 'line 1 of the tests'],
  ['', 'let a;', 'no test'],
])('%j with %j cannot be loaded', async (code, tests, reason) => {
  expect(await run(code, tests)).toEqual([expect.stringMatching(new RegExp(`^init: .*${reason}`))]);
});
