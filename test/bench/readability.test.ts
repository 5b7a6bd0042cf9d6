import { describe, expect, test } from 'vitest';
import { measureFile, type FileMeasures } from '../../bench/readability/measure-file.ts';
import { sample } from '../../bench/readability/sample.ts';
import { score, scoreLesson } from '../../bench/readability/targets.ts';
import { countTokens } from '../../bench/readability/tokens.ts';
import { typeCheck, worsened } from '../../bench/readability/type-check.ts';
import { execute, workspace, type Files } from '../workspace.ts';

const ORIGINAL = 'function f(n) { while (n > 0) n -= 1; return n; }';
const withHelper = (body: string) =>
  `function f(n) { function loop(n) { ${body} } return loop(n); }`;
const measure = (body: string) => measureFile('a.js', ORIGINAL, withHelper(body));
const good = measure('return n > 0 ? loop(n - 1) : n;');
const missed = (...args: Parameters<typeof score>) =>
  score(...args).flatMap(({ measure, met }) => (met === false ? [measure] : []));

describe('each target can be missed, and alone', () => {
  test('none is by a good rewrite', () => {
    expect(missed([good], 0, true)).toEqual([]);
  });

  test('loops', () => {
    expect(missed([good, measureFile('a.js', ORIGINAL, ORIGINAL)], 0, false)).toEqual([
      'loops rewritten, JavaScript',
    ]);
    const typed = (rewritten: number) => {
      const loopsLeft = Array.from({ length: 100 - rewritten }, () => ({ place: '', text: '' }));
      return [{ ...good, typescript: true, loops: 100, rewritten, loopsLeft }];
    };
    expect(missed(typed(95), 0, false)).toEqual([]);
    expect(missed(typed(94), 0, false)).toEqual(['loops rewritten, TypeScript']);
  });

  test('assignments, sooner with assumptions', () => {
    const bad = measure('n--; return loop(n);');
    const files = [good, good, good, good, bad];
    expect(missed(files, 0, false)).toEqual([]);
    expect(missed(files, 0, true)).toEqual(['helpers that assign no variable']);
    expect(missed(files.slice(1), 0, false)).toEqual(['helpers that assign no variable']);
  });

  test('tail calls', () => {
    expect(missed([good, measure('loop(n);')], 0, false)).toEqual([
      'recursive calls in tail position',
    ]);
  });

  test('tokens, by the median', () => {
    const long = measure(`${'g();'.repeat(100)} return loop(n);`);
    expect(missed([good, good, long], 0, false)).toEqual([]);
    expect(missed([good, long, long], 0, false)).toEqual([
      'tokens added per loop, median over files',
    ]);
  });

  test('types', () => {
    expect(missed([{ ...good, typescript: true }], 1, false)).toEqual([
      'TypeScript files that type-check worse',
    ]);
  });
});

describe('the lesson style', () => {
  const flat = (step: string) => measure(`if (n <= 0) return n; ${step} return loop(n - 1);`);
  const misses = (file: FileMeasures) => scoreLesson([file], 0).flatMap((row) => row.misses);
  const missedTargets = (file: FileMeasures) =>
    scoreLesson([file], 0).flatMap(({ measure, met }) => (met === false ? [measure] : []));

  test('a flat helper misses nothing', () => {
    expect(misses(flat(''))).toEqual([]);
    expect(missedTargets(flat(''))).toEqual([]);
  });

  test('mutation counts against one measure, and `let` against both', () => {
    expect(missedTargets(flat('g.push(n);'))).toEqual(['functions with no mutation either']);
    expect(missedTargets(flat('let a;'))).toEqual([
      'functions with no loop,let,var,reassignment',
      'functions with no mutation either',
    ]);
  });

  test('a feature is new unless the original or the level `functional` has it', () => {
    expect(misses(flat('const [a] = [...g];'))).toEqual([]);
    expect(misses(flat('new G();'))).toEqual(['a.js:1 instantiation']);
  });

  test('a function needs what the support code that it calls needs', () => {
    const text = `${withHelper('a();')} function a() { new A(); } function b() { throw 1; }`;
    expect(measureFile('a.js', ORIGINAL, text).loopHolders[0]?.newFeatures).toEqual([
      'instantiation',
    ]);
  });

  test('a function is judged alone, and also if its loop is left or needs no helper', () => {
    const others = 'function g(n) { let a; }\nfunction h(n) { for (;;); }\n';
    const once = 'function f(n) { while (n) return 1; }';
    const { loopHolders } = measureFile(
      'a.js',
      others + once,
      others + once.replace('while', 'if'),
    );
    expect(loopHolders.map(({ place, broken }) => [place, broken])).toEqual([
      ['a.js:2', ['loop']],
      ['a.js:3', []],
    ]);
  });

  test.each([
    ['if (n) return; return loop(n);', true],
    ['if (n) { g(); throw n; } return loop(n);', true],
    ['if (n) { if (g) return 1; else return 2; } return loop(n);', true],
    ['if (n) return loop(n); return n;', false],
    ['if (n) { if (g) return loop(n); return n; } return loop(n);', false],
    ['if (n) { if (g) return; } return loop(n);', false],
    ['g(); if (n) return; return loop(n);', false],
  ])('`%s` opens with its base case: %j', (body, expected) => {
    expect(measure(body).helpers[0]?.baseCaseFirst).toBe(expected);
  });

  test('support code is found at the end of a function too', () => {
    const text = withHelper('').replace(/}$/, 'function iterate() { function close() {} } }');
    const file = measureFile('a.js', ORIGINAL, text);
    expect(file.helpers.map(({ name }) => name)).toEqual(['loop']);
    expect(file.support).toEqual(['iterate']);
    expect(missedTargets(file)).toContain('files with no support code');
  });
});

test.each([
  ['a = 1; b += 1; c++; [d, { e = 1 }] = n;', ['a', 'b', 'c', 'd', 'e']],
  ['n.forEach(() => a++); for (b of n);', ['a', 'b']],
  ['n.a = 1; n[0]++; [n.b] = n; const c = 1;', []],
  ['const inner = () => a++;', []],
])('a helper with `%s` assigns %j', (body, names) => {
  expect(measure(body).helpers[0]?.assigns).toEqual(names);
});

test.each([
  ['return n && (g(), loop(n));', [true]],
  ['a: switch (n) { case 1: if (n) return loop(n); }', [true]],
  ['return loop(n) || 1 + loop(n);', [false, false]],
  ['return loop(loop(n));', [true, false]],
  ['try { return loop(n); } catch { return loop(n); }', [false, true]],
  ['try {} catch { return loop(n); } finally { return loop(n); }', [false, true]],
  ['for (const a of n) return loop(a);', [false]],
  ['using a = n; return loop(a);', [false]],
  ['return g(() => loop(n));', [false]],
  ['function inner() { return loop(n); } inner();', [false, true]],
  ['function inner() { return inner(); } inner();', [true]],
  ['async function inner() { return inner(); } inner();', [false]],
])('the recursive calls of `%s` are in tail position: %j', (body, expected) => {
  expect(measure(body).recursiveCalls.map(({ inTail }) => inTail)).toEqual(expected);
});

test('the runtime counts towards tokens, but is no helper', () => {
  const runtime = '\nfunction iterate() { function close() { open = false; } }';
  const plain = measure('');
  const added = measureFile('a.js', ORIGINAL, withHelper('') + runtime);
  expect(added.helpers.map(({ name }) => name)).toEqual(['loop']);
  expect(added.tokensAdded - plain.tokensAdded).toBe(16);
  expect(added.functions).toEqual([{ place: 'a.js:1', text: withHelper('') }]);
});

test('comments are no tokens, and a regular expression is one', () => {
  expect(countTokens('a.js', '/** @param {a} b */ f(/a b c/); // d')).toBe(5);
});

describe('types', () => {
  function kindsAdded(before: string, after: string, files: Files = {}) {
    const { root, path } = workspace({ 'a.ts': before, ...files });
    const check = (text: string) => typeCheck(root, new Map([[path('a.ts'), text]]));
    return [...worsened(check(before), check(after)).values()].flat().map(({ kind }) => kind);
  }
  const config = (strict: boolean) => ({
    'tsconfig.json': JSON.stringify({ compilerOptions: { strict, lib: ['ES5'], types: [] } }),
  });

  test('are strict unless the folder says otherwise', () => {
    expect(kindsAdded('', 'function f(a) {}')).toEqual(['TS7006']);
    expect(kindsAdded('', 'function f(a) {}', config(false))).toEqual([]);
  });

  test('an old error is not held against the rewrite, and does not pay for a new one', () => {
    expect(kindsAdded('missing;', '\nmissing;', config(true))).toEqual([]);
    expect(kindsAdded('missing;', 'function f(a) {}', config(true))).toEqual(['TS7006']);
  });

  test('silencing the checker counts as worse', () => {
    const silenced = '// @ts-ignore\nfunction f(a, b: any) {}';
    expect(kindsAdded('', silenced, config(true))).toEqual(['directive', 'any']);
  });
});

test('a sample has no repeats, and depends on the seed alone', () => {
  const items = [...Array(100).keys()];
  expect(new Set(sample(items, 30, '1')).size).toBe(30);
  expect(sample(items, 30, '1')).toEqual(sample(items, 30, '1'));
  expect(sample(items, 30, '1')).not.toEqual(sample(items, 30, '2'));
});

test.each([
  [0, ORIGINAL, '--style exact --sample 1', 'function f(n)'],
  [1, 'export let n = 3; while (n > 0) n -= 1;', '--assigning', 'assigns n'],
  [1, 'function* f() { for (;;) yield; }', '--style lesson --misses', 'a.js:1 loop'],
  [2, ORIGINAL, '--style plain', '--style takes exact or lesson'],
  [2, 'f();', '--sample 1', 'There is no loop'],
])('the script exits with %i for `%s` and %s', (expected, code, flags, shown) => {
  const { root } = workspace({ 'a.js': code });
  const args = ['--import', 'tsx', 'bench/readability.ts', root, ...flags.split(' ')];
  const { status, stdout, stderr } = execute(process.execPath, args, {});
  expect(stdout + stderr).toContain(shown);
  expect(status).toBe(expected);
});
