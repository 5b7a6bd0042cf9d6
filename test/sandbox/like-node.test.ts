import { execFileSync } from 'node:child_process';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { traceCall } from '../../src/index.ts';
import { OTHER_DATES } from '../../src/sandbox/verify/other-dates.ts';
import type { Verification } from '../../src/sandbox/verify/verdict.ts';
import { verify } from '../../src/sandbox/verify/verify.ts';

const checkFiles = (before: string, after: string, path = 'a.js') =>
  verify({ path, text: before }, { path, text: after });
const check = (before: string, after: string) =>
  checkFiles(`function f() { ${before} }`, `function f() { ${after} }`);
/** The reason for the first changed function, if the file is inconclusive for being unlike Node. */
function gapIn({ verdict, functions: [first] }: Verification): string {
  const reason =
    verdict === 'inconclusive' && first && 'reason' in first ? first.reason : undefined;
  return reason?.code === 'unlike-node' ? reason.message : '';
}

afterEach(() => vi.unstubAllEnvs());

describe('the sandbox gives what Node gives', () => {
  const NUMBERS = 'Array.from({ length: 90 }, (_, i) => (i - 10) / 7)';
  const EXPRESSIONS = [
    `['sin', 'cos', 'exp', 'tanh', 'log10', 'hypot', 'pow'].map((f) => ${NUMBERS}.map((x) => Math[f](x, 3)))`,
    `${NUMBERS}.map((x) => [x ** 3, (10) /* ** */ ** (x * 7), 2 ** x ** 2, x.toString(3), (x * 1e20).toString(36)])`,
    '(() => { let x = 10; x **= -4; return [x, String(2n ** 70n), "2" ** [3], 1 / (-0) ** 3 < 0, 1 / Math.sin(-0) < 0]; })()',
    '[9, 17, 36].map((radix) => parseInt("1234567".repeat(5), radix))',
    '[8, 31, 32, 33, 63, 64, 65, 128].map((n) => [BigInt.asUintN(n, -1n), BigInt.asIntN(n, 2n ** 63n)].join())',
    '[3, 1, 2].sort((a, b) => a > b)',
    'Object.entries([3, , undefined, 1, 2].sort((a, b) => b - a))',
    '[3, , 1].toSorted(() => -1)',
    `[2, 3, 7, 22, 33, 63].map((length) => { let calls = 0; return Array.from({ length }, (_, i) => i).sort(() => (++calls * 7919) % 13 - 6); })`,
    '(() => { const a = { xs: [1, , 3], m: new Map([[1, new Set([2])]]), d: new Date(5) }; a.a = a; const b = structuredClone(a); return [b.a === b, b.xs !== a.xs, Object.keys(b.xs), [...b.m.get(1)], b.d]; })()',
    '["URL" in globalThis, "InternalError" in globalThis, typeof Iterator, typeof Object.groupBy, typeof new Set().union, typeof [].keys().map, typeof window]',
    '[global === globalThis, Object.getPrototypeOf(TypeError) === Error, /a/.constructor === RegExp, Math.sin.name, "a1b".split(/\\d/)]',
    '(() => { class Mine extends Error { constructor() { super("mine"); Error.captureStackTrace(this); } } try { throw new Mine(); } catch (e) { return e.message; } })()',
    '(() => { try { null.x; } catch (e) { return [e.name, e.cause, Object.keys(e)]; } })()',
    '[class { a() {} }.prototype, function () {}.prototype, [1], "ab", /a/, { b: 1, 0: 1 }, (function () { return arguments; })(1)].map((o) => Object.getOwnPropertyNames(o))',
    '[Object, Array, String].map(({ prototype }) => Reflect.ownKeys(prototype).map(String))',
    '[Object.hasOwn({ caller: 1 }, "caller"), [].hasOwnProperty("length"), Object.getOwnPropertyDescriptor(new Error("a"), "message")]',
    '[typeof setTimeout(() => {}), typeof console.log]',
    '[new Date(2020, 0, 1), new Date("2020-06-01T10:00"), new Date("2020-06"), new Date("2020-02-30"), Date.parse("2020-06-01T10:00+02:00"), new Date(new Date(7))]',
    '[0, -1e14, NaN].map((t) => new Date(t)).map((d) => [`${d}`, d.toDateString(), d.toTimeString(), d.getHours(), d.getDay(), d.getTimezoneOffset(), d.setHours(30), d.setYear(99)])',
  ];
  const onNode = JSON.parse(
    execFileSync(process.execPath, ['-p', `JSON.stringify([${EXPRESSIONS.join()}])`], {
      env: { TZ: 'UTC' },
      encoding: 'utf8',
    }),
  ) as unknown[];

  it.each(EXPRESSIONS.map((code, index) => [code, onNode[index]]))('%s', async (code, value) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const { functions } = await check(
      `return JSON.stringify(${code})`,
      `return ${JSON.stringify(JSON.stringify(value))}`,
    );
    expect(functions[0]).toMatchObject({ name: 'f', verdict: 'same' });
  });

  it('in a trace too, as for the time zone', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const call = '[new Date("Jan 1 1970").getTime(), new Date(0).toLocaleTimeString()]';
    expect((await traceCall('', call)).original.text).toBe('[0, "12:00:00 AM"]');
  });
});

it.each([
  ['same', 'console.log("sum", 1)', 'console.info(`sum ${1}`)'],
  ['same', 'console.log("a"); console.log()', 'console.log("a\\n")'],
  ['same', 'console.assert(true, "a")', ''],
  [
    'same',
    'setTimeout(console.log, 1, 1); setTimeout(console.log, 0, 2)',
    'setTimeout(console.log, 0, 1); setTimeout(console.log, 0, 2)',
  ],
  ['same', 'clearTimeout(setTimeout(console.log))', ''],
  ['different', 'console.log("a")', 'console.error("a")'],
  ['different', 'console.log([1])', 'console.log([2])'],
  ['different', 'queueMicrotask(() => { throw 1 })', ''],
  ['different', 'return Math.sin(1)', 'return Math.cos(1)'],
  ['inconclusive', 'console.log([1])', 'console.log("[ 1 ]")'],
  ['different', 'function a() {} console.log(a)', 'function b() {} console.log(b)'],
  ['different', 'console.log(class A {})', 'console.log(class B {})'],
  ['different', 'console.log(class A {})', 'console.log(function A() {})'],
  ['different', 'console.log(class A {})', 'console.log(class A extends Map {})'],
  ['different', 'console.log(class { static n = 1 })', 'console.log(class { static n = 2 })'],
  ['different', 'console.log(() => 1)', 'console.log(async () => 1)'],
  ['different', 'console.dir([function a() {}])', 'console.dir([function b() {}])'],
  ['same', 'console.log(f)', 'const alias = f; console.log(alias)'],
  ['same', 'f.self = f; console.log(f)', 'console.log(f.self = f)'],
  ['inconclusive', 'console.log(f)', 'console.log("[Function: f]")'],
  ['inconclusive', 'console.log([1])', 'console.dir([1])'],
  ['inconclusive', 'Promise.reject(1)', ''],
  ['same', 'Promise.reject(1).catch(Boolean)', ''],
])('the verdict is %s for `%s` and `%s`', async (verdict, before, after) => {
  expect((await check(before, after)).verdict).toBe(verdict);
});

describe('the date', () => {
  it.each([
    ['new Date().getFullYear() > 2024', 'true'],
    ['new Date().getFullYear() > 2024', 'false'],
    ['false', 'Date.now() > 1.75e12'],
    ['new Date().getFullYear() === 2026', 'new Date().getFullYear() === 2027'],
    ['new Date().getDay() === 0', 'new Date().getDay() === 6'],
    ['new Date().toISOString().includes("-12-24")', 'false'],
    ['Date().includes("Dec 24")', 'false'],
  ])('leaves `%s` against `%s` open', async (before, after) => {
    expect(gapIn(await check(`return ${before}`, `return ${after}`))).toContain('the date');
  });

  it('does so while a file loads too', async () => {
    const printing = 'console.log(Date.now() > 1.75e12)';
    expect(gapIn(await checkFiles(printing, 'console.log(false)'))).toContain('the date');
  });

  it.each([
    ['same', 'const start = new Date(); return Date.now() - start >= 0', 'return true'],
    ['same', 'return new Date().getFullYear() + 1', 'return 1 + new Date().getFullYear()'],
    ['different', 'return new Date().getMonth()', 'return new Date().getMonth() + 1'],
  ])('leaves the verdict %s for `%s` and `%s`', async (verdict, before, after) => {
    expect((await check(before, after)).verdict).toBe(verdict);
  });

  it('is tried with every month, day, weekday and hour', () => {
    const parts = ['getUTCMonth', 'getUTCDate', 'getUTCDay', 'getUTCHours'] as const;
    const sizes = parts.map((part) => new Set(OTHER_DATES.map((t) => new Date(t)[part]())).size);
    expect(sizes).toEqual([12, 31, 7, 24]);
  });
});

describe('what is unlike Node is named', () => {
  it.each([
    ['URL', 'new URL("file:///notes.txt")'],
    ['Intl', 'typeof Intl'],
    ['process', 'globalThis["pro" + "cess"]'],
    ['Buffer', 'Buffer.from("a")'],
    ['setImmediate', 'setImmediate(f)'],
    ['__dirname', 'typeof __dirname'],
    ['require.resolve', 'require.resolve("a")'],
    ['module.id', 'module.id'],
    ['import()', 'import("node:os").catch(() => {})'],
    ['console.countReset', 'console.countReset()'],
    ['console.timeLog', '"timeLog" in console'],
    ['list of globals', 'Object.keys(globalThis)'],
    ['% format', 'console.log("%d", 1)'],
    ['RegExp.$1', 'RegExp.$1'],
    ['modifiers', 'new RegExp("(?i:a)")'],
    ['group name', '/(?<a>x)|(?<a>y)/'],
    ['localeCompare', '["b", "A"].sort((a, b) => a.localeCompare(b))'],
    ['toLocaleString', '[1000].toLocaleString()'],
    ['toLocaleString', '1n.toLocaleString()'],
    ['toLocaleDateString', 'new Date().toLocaleDateString()'],
    ['ISO', 'new Date("1/2/2020")'],
    ['stack', 'const { stack } = new Error()'],
    ['message', 'try { JSON.parse("{") } catch (e) { `${e}` }'],
    ['message', 'try { decodeURI("%") } catch (e) { e.message }'],
    ['message', '(async () => null.x)().catch((e) => e.message)'],
    ['message', 'Promise.any([]).catch((e) => e.message)'],
    ['too many arguments', 'Math.max.apply(0, Array(70000))'],
    ['source text', 'String(f)'],
    ['caller', 'f.caller'],
    ['caller', 'f.hasOwnProperty("caller")'],
    ['arguments', 'Object.getOwnPropertyDescriptor(f, "arguments")'],
    ['name of a function', 'console.log(console.info)'],
    ['properties of a function', 'Object.getOwnPropertyNames(f)'],
    ['properties of an error', 'Object.getOwnPropertyNames(new Error("a"))'],
    ['properties of an error', 'try { null.x } catch (e) { Reflect.ownKeys(e) }'],
    ['property of an error', 'Object.getOwnPropertyDescriptor(new Error(), "stack")'],
    ['properties of a built-in', 'Object.getOwnPropertyNames(Math)'],
    ['properties of a built-in', 'Array.prototype.a = 1; Reflect.ownKeys(Array.prototype)'],
    ['properties of a built-in', 'Object.getOwnPropertyDescriptors(Object.prototype)'],
    ['properties of a built-in', 'Reflect.ownKeys(Object.getPrototypeOf([].keys()))'],
    ['64 items', 'Array(64).fill(0).sort(() => 1)'],
    ['typed array', 'new Int8Array(2).sort(() => 1)'],
    ['structuredClone', 'structuredClone(f)'],
    ['**=', '[2][0] **= 0.3'],
    ['unref', 'setTimeout(() => {}).unref()'],
  ])('%s, in either version, though the error is caught: %s', async (name, code) => {
    const using = `try { ${code} } catch {} return 1`;
    expect(gapIn(await check(using, 'return 1'))).toContain(name);
    expect(gapIn(await check('return 2', using))).toContain(name);
  });

  it('though the run then never ends', async () => {
    const waiting = 'try { return atob("") } catch { for (;;); }';
    expect(gapIn(await check('return ""', waiting))).toContain('atob');
  });

  it('though other inputs agree', async () => {
    const file = (digits: number) =>
      `function f(n) { return n > 50 ? n.toLocaleString('en', { minimumFractionDigits: ${digits} }) : n; }`;
    expect(gapIn(await checkFiles(file(1), file(2)))).toContain('toLocaleString');
  });

  it.each([
    ['require', 'a.mjs', 'console.log(typeof require, 1)'],
    ['alert', 'a.html', '<script>alert(1)</script>'],
  ])('%s in %s', async (name, path, text) => {
    expect(gapIn(await checkFiles(text, text.replace('1', '2'), path))).toContain(name);
  });

  it('but not if only other code uses it, or the program brings its own', async () => {
    const file = (sum: string) =>
      `crypto = 1; function g() { return new URL(''); } function f() { return ${sum}; }`;
    expect((await checkFiles(file('crypto + 1'), file('2'))).verdict).toBe('same');
  });
});
