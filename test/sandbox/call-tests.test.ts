import { describe, expect, it } from 'vitest';
import { runTest } from '../../src/sandbox/tests/run-test.ts';
import type { CallTest, TestResult } from '../../src/sandbox/tests/test-plan.ts';

type Code = string | Record<string, string>;

async function run(
  code: Code,
  call: string,
  rest: Partial<CallTest> = {},
): Promise<TestResult | undefined> {
  const texts = typeof code === 'string' ? { 'main.js': code } : code;
  const files = Object.entries(texts).map(([path, text]) => ({ path, text }));
  const entries = Object.keys(texts).filter((path) => !path.endsWith('.json'));
  const [result] = await runTest(
    { kind: 'call', call, input: [], recursive: false, ...rest },
    { files, entries },
  );
  return result;
}

const gives = (value: unknown): Partial<CallTest> => ({ gives: { value } });
const PASSED = { status: 'passed' };

describe('a call', () => {
  it.each<[string, Code]>([
    ['an export', 'export const f = (n) => n * 2;'],
    ['a default export', 'export default function f(n) { return n * 2 }'],
    ['CommonJS', 'module.exports = { f: (n) => n * 2 };'],
    [
      'TypeScript',
      {
        'a.ts':
          'interface A {}\nenum E { Two = 2 }\nexport function f(n: number): number { return n * E.Two }',
      },
    ],
    [
      'a page',
      {
        'a.html':
          '<p><script>const k = 2</script><script>function f(n) { return n * k }\ndocument.title = 1</script>',
      },
    ],
    [
      'scripts that share globals',
      { 'a.js': 'const k = two(); const f = (n) => n * k', 'b.js': 'function two() { return 2 }' },
    ],
    [
      'imports and JSON',
      {
        'a.js': 'import { k } from "./b"; const f = (n) => n * k',
        'b.js': 'exports.k = require("./c").k',
        'c.json': '{"k":2}',
      },
    ],
    [
      'an export before its namesake',
      { 'a.js': 'function f() {}', 'b.js': 'export const f = (n) => n * 2' },
    ],
    [
      'code after a top-level error',
      'const name = prompt().trim(); null.x; while (true) {} const f = (n) => n * 2',
    ],
    [
      'code beside a broken file',
      { 'a.js': 'function (', 'b.js': 'require("lodash")', 'c.js': 'const f = async (n) => n * 2' },
    ],
    [
      'a top-level await',
      'const k = await new Promise((r) => setTimeout(r, 9, 2)); export const f = (n) => n * k',
    ],
    [
      'createRequire',
      'import { createRequire } from "module"; const require = createRequire(import.meta.url); require("fs"); const f = (n) => n * 2',
    ],
    [
      'labelled loops',
      'function f(n) { let s = 0; a: while (n--) for (;;) { s += 2; continue a } return s }',
    ],
  ])('sees %s', async (_, code) => {
    expect(await run(code, 'f(4)', gives(8))).toEqual(PASSED);
  });

  it('compares by structure', async () => {
    const value = { b: [NaN, 1n, undefined], a: new Map([[1, new Set([2, 1])]]) };
    const code = 'class P { a = new Map([[1, new Set([1, 2])]]); b = [NaN, 1n, undefined] }';
    expect(await run(code, 'new P()', gives(value))).toEqual(PASSED);
  });

  it.each<[string, Partial<CallTest>, string]>([
    ['const f = () => "8"', gives(8), 'should give 8, but gave "8".'],
    ['const f = () => console.log(8)', gives(8), 'It printed the value'],
    ['function f() {', gives(8), 'main.js has a syntax error on line 1'],
    ['const g = 1', { throws: true }, 'should throw an error of its own'],
    [
      'function f() { throw new Error("no") }',
      { throws: 'RangeError' },
      'should throw RangeError, but threw Error: no.',
    ],
    [
      'function f() { console.log(1); console.log(3) }',
      { prints: ['1', '2'] },
      'should print "2" on line 2, but printed "3".',
    ],
    ['function f() { while (true) try { for (;;); } catch {} }', {}, 'a loop goes on'],
    ['function f() { for (let i = 0; i < 9; i--) console.log(i) }', {}, 'a loop goes on'],
    ['function f(n) { return f(n) }', {}, 'calls itself again and again'],
    [
      'function f(n = 5) { return n === 0.5 ? 1 : n * f(n - 1) }',
      {},
      'calls itself again and again',
    ],
    ['function f() { while (prompt() !== "q"); }', {}, 'keeps asking'],
    ['const f = () => new Promise(() => {})', {}, 'waits for something'],
    [
      'JSON.stringify = Array.prototype.join = () => "8"; const f = () => [1]',
      gives([8]),
      'but gave [1]',
    ],
  ])('fails %s', async (code, test, message) => {
    expect(await run(code, 'f()', test)).toEqual({
      status: 'failed',
      message: expect.stringContaining(message) as string,
    });
  });

  it.each([
    ['const _ = require("lodash"); const f = () => _.sum([8])', 'lodash'],
    ['function f() { try { Buffer.from("") } catch {} return 8 }', 'Buffer'],
    ['const f = () => document.title', 'document'],
  ])('does not judge %s', async (code, name) => {
    expect(await run(code, 'f()', gives(8))).toEqual({
      status: 'unjudged',
      message: expect.stringContaining(name) as string,
    });
  });

  it('does not fail a recursion that is only deep', async () => {
    const result = await run(
      'const f = (n) => (n === 0 ? 0 : 1 + f(n - 1))',
      'f(5000)',
      gives(5000),
    );
    expect(result?.status).toMatch(/passed|unjudged/);
  });

  it.each([
    'console.log("top"); function f() { alert(prompt("?") + prompt("?")) }',
    'const lines = require("fs").readFileSync(0, "utf8").split("\\n"); const f = () => process.stdout.write(lines.join(""))',
    'const rl = require("readline").createInterface({}); function f() { rl.question("?", (a) => rl.question("?", (b) => console.log("%s%s", a, b))) }',
    'function f() { let s = ""; require("readline").createInterface({}).on("line", (l) => (s += l)).on("close", () => console.log(s)) }',
    'import * as r from "node:readline/promises"; async function f() { let s = ""; for await (const l of r.createInterface({})) s += l; console.log(s) }',
    'function f() { let s = ""; process.stdin.on("data", (d) => (s += d)).on("end", () => console.log(s.replace(/\\n/g, ""))) }',
    'const prompt = require("prompt-sync")(); function f() { console.log(prompt() + prompt()) } f()',
  ])('gives input to %s', async (code) => {
    expect(await run(code, 'f()', { input: ['a', 'b'], prints: ['ab'] })).toEqual(PASSED);
  });

  it('prints values as Node does', async () => {
    const prints = ["[ 1, 'a' ] { a: { b: [] } } Map(1) { 1 => 2 }"];
    expect(
      await run('', 'console.log([1, "a"], { a: { b: [] } }, new Map([[1, 2]]))', { prints }),
    ).toEqual(PASSED);
  });
});

describe('recursive: true', () => {
  const test = { ...gives(6), recursive: true };

  it.each([
    'const f = (n) => (n ? n + f(n - 1) : 0)',
    'function f(n) { function go(i, s) { return i > n ? s : go(i + 1, s + i) } return go(0, 0) }',
    'function f(n) { return n ? g(n) : 0 } function g(n) { return n + f(n - 1) }',
    'const f = (n) => (n ? n + [n - 1].map(f)[0] : 0)',
    'async function f(n) { await 0; return n ? n + (await f(n - 1)) : 0 }',
    'const f = (n) => Promise.resolve().then(() => (n ? f(n - 1).then((s) => s + n) : 0))',
    'function* g(n) { if (n) { yield n; yield* g(n - 1) } } const f = (n) => [...g(n)].reduce((a, b) => a + b)',
    'const memo = {}; const f = (n) => (memo[n] ??= n ? n + f(n - 1) : 0); f(3)',
    'function f(n) { if (!n) return 0; const rest = f(n - 1); return rest > 2 * n ? rest : 2 * n }',
  ])('passes %s', async (code) => {
    expect(await run(code, 'f(3)', test)).toEqual(PASSED);
  });

  it.each([
    'const f = (n) => (n * (n + 1)) / 2',
    'function f(n) { if (n) f(0); return 2 * n }',
    'const decoy = (n) => n && decoy(n - 1); function f(n) { decoy(3); return 2 * n }',
    'const twice = (g) => g() + g(); const f = () => twice(() => twice(() => 1.5))',
    'const g = async (n) => { await 0; return n }; const f = async (n) => (await Promise.all([g(n), g(n)])).reduce((a, b) => a + b)',
  ])('fails %s', async (code) => {
    expect(await run(code, 'f(3)', test)).toEqual({
      status: 'failed',
      message: expect.stringContaining('should use recursion') as string,
    });
  });
});
