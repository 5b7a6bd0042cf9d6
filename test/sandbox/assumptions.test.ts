import { describe, expect, it } from 'vitest';
import { rewriteLoops } from '../../src/rewrite/rewrite-loops.ts';
import { verify } from '../../src/sandbox/verify/verify.ts';

/** The loop is at the start of the second line. */
function check(before: string, after: string, ...codes: string[]) {
  const loops = [{ line: 2, column: 1, assumptions: codes.map((code) => ({ code })) }];
  return verify({ path: 'a.js', text: before }, { path: 'a.js', text: after }, { loops });
}

const COUNT = 'function f(limits, k) { let n = 0;\nwhile (n < limits[k]) n += 1; return n; }';
const COUNTED = `function f(limits, k) {
  const go = (n) => (n >= limits[k] ? n : go(n + 1));
  return go(0);
}`;

describe.each([
  { code: 'ordinary-comparison', before: COUNT, after: COUNTED, slip: ['>=', '>'] },
  {
    code: 'numeric-step',
    before: `/** @param {string | number} x */ function f(x) {
for (let i = 0; i !== 2; i += 1) if (i > 5) break; else++x; return x; }`,
    after:
      'function f(x) { const go = (i, y) => (i === 2 ? y : go(i + 1, y + 1)); return go(0, x); }',
    slip: ['y + 1', 'y + 2'],
  },
  {
    code: 'steady-collection',
    before: `/** @param {number} xs */ function f(xs) {
for (const x of xs) console.log(x); }`,
    after: `function f(xs) {
      function go(i) { if (i >= xs.length) return; console.log(xs[i]); return go(i + 1); }
      go(0);
    }`,
    slip: ['go(0)', 'go(1)'],
  },
  {
    code: 'own-keys',
    before: `function f(stock = null) { let n = 0;
for (const key in stock) n += 1; return n; }`,
    after: 'function f(stock = null) { return Object.keys(stock).length; }',
    slip: ['.length', '.length + 1'],
  },
])('with $code', ({ code, before, after, slip: [right = '', wrong = ''] }) => {
  it('a rewrite that relies on it is the same, but only if it says so', async () => {
    expect((await check(before, after, code)).verdict).toBe('same');
    expect((await check(before, after, 'plain-data')).verdict).toBe('different');
  });

  it('a wrong rewrite still differs', async () => {
    expect((await check(before, after.replace(right, wrong), code)).verdict).toBe('different');
  });
});

it('is inconclusive where every input breaks the assumption', async () => {
  const never = (text: string) => text.replace('limits[k]', 'NaN');
  const { functions } = await check(never(COUNT), never(COUNTED), 'ordinary-comparison');
  expect(functions).toMatchObject([{ reason: { code: 'broken-assumption' } }]);
});

it("does not excuse the file's own calls", async () => {
  const call = '\nconsole.log(f([], 0));';
  const { verdict } = await check(COUNT + call, COUNTED + call, 'ordinary-comparison');
  expect(verdict).toBe('different');
});

it.each([
  'function f(n) { const all = []; for (let i = 0; i < n; i++) all.push(i); return all; }',
  'function f(from, to) { while (from++ <= to) console.log(from); }',
  'function f(words) { let n = 0; for (const word of words) n += word.length; return n; }',
])('the lesson rewrite of %s is the same', async (text) => {
  const { code, loops } = rewriteLoops(text, { style: 'lesson' });
  const { verdict } = await verify({ path: 'a.js', text }, { path: 'a.js', text: code }, { loops });
  expect(verdict).toBe('same');
});
