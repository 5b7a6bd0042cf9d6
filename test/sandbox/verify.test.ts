import { describe, expect, it } from 'vitest';
import { rewriteLoops } from '../../src/rewrite/rewrite-loops.ts';
import { verify, type VerifyOptions } from '../../src/sandbox/verify/verify.ts';

const check = (before: string, after: string, path = 'a.js', options?: VerifyOptions) =>
  verify({ path, text: before }, { path, text: after }, options);
const checkRewrite = (text: string, path = 'a.js', options?: VerifyOptions) =>
  check(text, rewriteLoops(text, { filename: path, unsafe: true }).code, path, options);

const RANGE = `export function range(from, to) {
  const all = [];
  for (let i = from; i < to; i += 1) all.push(i * 2);
  return all;
}`;
const RECURSIVE = `export function range(from, to) {
  function loop(i, end, all) {
    if (i < end) return loop(i + 1, end, [...all, i * 2]);
    return all;
  }
  return loop(from, to, []);
}`;

describe('a broken rewrite', () => {
  it('is told from the sound one', async () => {
    const { verdict, functions } = await check(RANGE, RECURSIVE);
    expect(verdict).toBe('same');
    expect(functions).toMatchObject([{ name: 'range', line: 1 }]);
  });

  it.each([
    ['an off-by-one', 'i < end', 'i <= end'],
    ['a lost write', '[...all, i * 2]', 'all'],
    ['a swapped argument', 'loop(from, to', 'loop(to, from'],
    ['a lost step', 'i + 1', 'i'],
  ])('is caught with %s', async (_, sound, broken) => {
    expect((await check(RANGE, RECURSIVE.replace(sound, broken))).verdict).toBe('different');
  });

  it('comes with a shrunk input and its seed', async () => {
    const before = 'function f(n) { return n * 2; }';
    const after = 'function f(n) { return n >= 7 ? 0 : n * 2; }';
    expect((await check(before, after, 'a.js', { seed: 5 })).functions).toMatchObject([
      { input: 'f(7)', before: 'f returns 14', after: 'f returns 0', seed: 5 },
    ]);
  });

  it.each([
    ['-0', 'return 0', 'return -0'],
    ['a BigInt', 'return 1', 'return 1n'],
    ['a hole', 'return [undefined]', 'return [,]'],
    [
      'a cycle',
      'const a = [[]]; a[0][0] = a; return a',
      'const a = [[]]; a[0][0] = a[0]; return a',
    ],
    ['a Map', 'return new Map([[1, 2]])', 'return new Map([[1, 3]])'],
    ['a Set', 'return new Set([1])', 'return new Set([NaN])'],
    ['an iterator', 'return [1].values()', 'return [2].values()'],
    ['a promise', 'return [Promise.resolve(1)]', 'return [Promise.resolve(2)]'],
    ['an argument', 'xs.push(1)', 'xs.concat(1)'],
    ['a copy', 'return xs.sort()', 'return xs.sort().slice()'],
    ['a global', 'total += 1', 'total + 1'],
    ['output', 'console.log(1)', 'console.log("1")'],
    ['late output', 'setTimeout(() => console.log(1))', 'setTimeout(() => console.log(2))'],
    ['a message', 'throw new TypeError("a")', 'throw new TypeError("b")'],
    ['an endless loop', 'return 1', 'for (;;);'],
  ])('is caught by %s', async (_, before, after) => {
    const file = (body: string) => `let total = 0; function f(xs) { ${body} }`;
    expect((await check(file(before), file(after))).verdict).toBe('different');
  });
});

describe('a sound rewrite', () => {
  it.each([
    ['a script', 'for (let i = 0; i < 3; i++) console.log(Math.random(), Date.now(), new Date());'],
    ['a list', 'function f(l) { let n = 0; while (l) { n += l.head; l = l.tail; } return n; }'],
    [
      'a class',
      'class B { xs = []; add(x) { this.xs.push(x) } log() { for (const x of this.xs) console.log(x) } }',
    ],
    [
      'a closure',
      'const make = () => (n) => { let s = 1; while (n > 0) { s *= n; n -= 1 } return s };',
    ],
    ['a setter', 'class C { set size(n) { while (n > 0) console.log((n -= 1)); } }'],
    [
      'a prototype',
      'const T = (() => { function t() {} t.prototype.f = (xs) => { for (const x of xs) console.log(x); }; return t; })();',
    ],
    ['a generator', 'export default function* (n) { for (let i = 0; i < n; i++) yield i; }'],
    ['async code', 'exports.f = async (xs) => { for (const x of xs) console.log(await x); };'],
    [
      'JSX',
      'export const f = (xs) => { const o = []; for (const x of xs) o.push(<i>{x}</i>); return o };',
    ],
    [
      'JSDoc',
      '/** @param {bigint} n */ function f(n) { if (typeof n !== typeof 1n) return; while (n > 0) console.log(n--); }',
    ],
    [
      'a long loop',
      'function f(n) { let s = 0; for (let i = 0; i < n * 500; i++) s += i; return s; }',
    ],
  ])('of %s is the same', async (_, text) => {
    const { functions } = await checkRewrite(text);
    expect(functions).toMatchObject([{ verdict: 'same' }]);
    expect(functions[0]?.name === '(top level)').toBe(text.startsWith('for'));
  });

  it('of the scripts in a page is the same', async () => {
    const page = `<script>const xs = [1, 2]</script><p>Hi</p>
      <script>[0].push(1); for (const x of xs) console.log(x);</script>`;
    const after = page.replace(
      'for (const x of xs) console.log(x)',
      'xs.forEach((x) => console.log(x))',
    );
    expect((await check(page, after, 'a.html')).verdict).toBe('same');
  });

  it('takes shapes from types', async () => {
    const text = `interface P { tag: 'some-rather-long-and-unlikely-tag-name'; xs: number[] }
      export function f(p: P) { if (p.tag.length > 30) for (const x of p.xs) console.log(x); }`;
    expect((await checkRewrite(text, 'a.ts')).verdict).toBe('same');
  });

  it('gets the relative imports that the caller supplies', async () => {
    const text = `import { g } from './g.js'; export function f(xs) { for (const x of xs) g(x); }`;
    const readImport = () => ({ path: 'g.js', text: 'export const g = console.log;' });
    expect((await checkRewrite(text, 'a.js', { readImport })).verdict).toBe('same');
  });
});

describe('no verdict is given', () => {
  it.each([
    ['not-reached', 'function f(n) { if (n !== 98765) return; while (n > 0) n -= 1; }'],
    ['not-reached', 'function f(xs) { for (const x of xs) document.write(x); }'],
    ['never-ends', 'function f() { while (true) {} }'],
    ['missing-import', 'import fs from "node:fs"; for (const x of [1]) fs.statSync(x);'],
    ['limit', 'try { for (let i = 0; i < 50000; i++); } catch { console.log("caught"); }'],
  ])('with the reason %s for %s', async (code, text) => {
    expect(await checkRewrite(text)).toMatchObject({
      verdict: 'inconclusive',
      functions: [{ reason: { code } }],
    });
  });

  it('for a new branch that never ran', async () => {
    const after = 'function f(n) { if (n === 98765) return 0; return n; }';
    expect((await check('function f(n) { return n; }', after)).verdict).toBe('inconclusive');
  });

  it('for a file in which only some changes ran', async () => {
    const text = `${RANGE}\nexport function g() { function unused() { while (g()); } }`;
    const { verdict, functions } = await checkRewrite(text);
    expect([verdict, ...functions.map((item) => item.verdict)]).toEqual([
      'inconclusive',
      'same',
      'inconclusive',
    ]);
  });
});

describe("a page's handlers", () => {
  const page = (attributes: string, sum = 'n + n') =>
    `<script>function f(n) { return ${sum}; }</script>\n<a ${attributes}>`;

  it.each([
    ['onclick="f(1)"', 'onclick="f(2)"'],
    ['onclick="f(1)"', 'onkeyup="f(1)"'],
    ['onclick="f(1)"', ''],
    ['', 'href="javascript:f(1)"'],
  ])('leave the verdict open if `%s` becomes `%s`', async (before, after) => {
    const { verdict, functions } = await check(page(before), page(after), 'a.html');
    expect(verdict).toBe('inconclusive');
    expect(JSON.stringify(functions)).toContain('event handler on line 2');
  });

  it.each([
    ['same', 'onclick="f( 1 );"', '(n = n) + n'],
    ['different', 'onclick="f(2)"', 'n'],
  ])('let it be %s with `%s`', async (verdict, attributes, sum) => {
    const verification = await check(page('onclick="f(1)"'), page(attributes, sum), 'a.html');
    expect(verification.verdict).toBe(verdict);
  });
});

it.each([
  'function f(o) { let n = 0; for (const k in o) n += o[k]; return n; }',
  'function f(xs, g) { let n = 0; const it = xs[Symbol.iterator](); for (let s = it.next(); !s.done; s = it.next()) n += g(s.value); return n; }',
])('decides the rewrite of %s', async (text) => {
  expect(await checkRewrite(text)).toMatchObject({ verdict: 'same' });
});
