import { describe, expect, it } from 'vitest';
import {
  compareWithReference,
  obstacleTo,
} from '../../src/sandbox/tests/like/compare-with-reference.ts';
import { runTest } from '../../src/sandbox/tests/run-test.ts';
import type { LikeTest, Work } from '../../src/sandbox/tests/test-plan.ts';
import { EXERCISES } from './like-exercises.ts';

const workOf = (text: string, path = 'a.js'): Work => ({
  files: [{ path, text }],
  entries: [path],
});
const like = (name: string, text: string, recursive = false, path = 'solution.js'): LikeTest => ({
  kind: 'like',
  reference: workOf(text, path),
  function: name,
  recursive,
});
const POWER = 'export function power(b, e) { return e === 0 ? 1 : b * power(b, e - 1); }';

it.each(EXERCISES)('tells right from wrong for %s', async (name, reference, right, wrong) => {
  const test = like(name, `const ${name} = ${reference};`);
  for (const code of [reference, ...right, ...wrong]) {
    const result = await compareWithReference(test, workOf(`const ${name} = ${code};`));
    expect(result.status, `${code}: ${result.message}`).toBe(
      wrong.includes(code) ? 'failed' : 'passed',
    );
  }
});

describe('the message', () => {
  it('shows the smallest input that differs', async () => {
    const work = workOf('const power = (b, e) => (b > 1 && e === 0 ? 0 : b ** e);');
    expect(await runTest(like('power', POWER), work)).toEqual([
      { status: 'failed', message: '`power(2, 0)` should give 1, but gave 0.' },
    ]);
  });

  it('tells of a variable that is kept between calls', async () => {
    const work = workOf('let p = 1; function power(b, e) { while (e-- > 0) p *= b; return p; }');
    const { message } = await compareWithReference(like('power', POWER), work);
    expect(message).toContain('only after other calls');
  });
});

it.each([
  ['passed', POWER],
  ['failed', 'const power = (b, e) => b ** e;'],
  ['failed', 'function power(b, e) { if (e > 0) power(b, e - 1); return b ** e; }'],
  ['failed', ''],
  ['unjudged', 'import { pow } from "mathjs"; export const power = (b, e) => pow(b, e);'],
])('is %s where recursion is asked for: %s', async (status, text) => {
  expect(await compareWithReference(like('power', POWER, true), workOf(text))).toMatchObject({
    status,
  });
});

it.each([
  ['a.ts', 'export const f = (x: string, y: string): string => x + y;'],
  ['a.js', '/**\n * @param {string} x\n * @param {string} y\n */\nconst f = (x, y) => x + y;'],
])('takes the types that %s declares', async (path, text) => {
  const test = like('f', text, false, path);
  const statusOf = async (code: string) =>
    (await compareWithReference(test, workOf(`const f = ${code}`))).status;
  expect(await statusOf('(x, y) => [x, y].join("")')).toBe('passed');
  expect(await statusOf('(x, y) => y + x')).toBe('failed');
});

it.each([
  ['has no function `f`', 'function g() {}'],
  ['does not parse', 'function f( {'],
  ['too few generated inputs', 'function f(n) { return n.a.b.c.d.e.f(); }'],
  ['not always give the same answer', 'const f = (n) => Math.random() * n;'],
  ['gives functions', 'const f = (n) => (m) => n + m;'],
  ['returns nothing, prints nothing', 'function f(n) {}'],
  ['the same answer for all', 'const f = (n) => n * n === 7e9;'],
])('cannot use a reference that %s', async (reason, text) => {
  const test = like('f', text);
  const message = await obstacleTo(test);
  expect(message).toContain(reason);
  expect(await compareWithReference(test, workOf(text))).toEqual({ status: 'unjudged', message });
});
