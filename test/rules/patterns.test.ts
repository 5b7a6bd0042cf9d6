import { describe, expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';
import { blacklist, ruleIn } from '../../src/rules/index.ts';
import type { PatternOptions } from '../../src/rules/patterns/options.ts';
import { patternRule } from '../../src/rules/patterns/pattern-rule.ts';
import { findPattern } from '../../src/rules/patterns/search.ts';

type Row = [pattern: string, matching: string[], others: string[]];

function table(rows: Row[], options: PatternOptions) {
  test.each(rows)('%s', (pattern, matching, others) => {
    const matches = (code: string) => findPattern(code, pattern, options).length > 0;
    expect(matching.filter((code) => !matches(code))).toEqual([]);
    expect(others.filter(matches)).toEqual([]);
  });
}

describe('with the names of variables ignored', () => {
  table(
    [
      [
        'x = 3;',
        ['if (a) { b = 3; }', 'if (a) {} else b = 0x3', 'f(y = 3)'],
        ['b = "3"', 'b += 3', 'b = 4', 'a.b = 3'],
      ],
      ['x++', ['for (;; i++);'], ['i--', '++i', '// i++', '"i++"']],
      [
        'while (x) break;',
        ['while (a < 1) { if (b) break; }', 'while (a) { if (b) f(); else { break } }'],
        ['while (a) {} for (;;) break;'],
      ],
      ['f(1, 2)', ['g(1, 2)'], ['f(1); g(2)', 'f(2, 1)', 'f(1, 2, 3)']],
      ['__total = _', ['total = 1'], ['sum = 1']],
      [
        'console.log(_)',
        ['console.log(a + b)'],
        ['logger.log(1)', 'console.warn(1)', 'console.log()'],
      ],
      ['xs.__push(x)', ['a.push(b)'], ['a.pop(b)']],
      ['({ x })', ['({ x: y })'], ['({ y })']],
      ['x', ['a.b'], ['this.b', '({ b: 1 })']],
      [
        'let x = 0; while (_) {}',
        ['function f() { var a = 1, b = 0; if (a) while (a) g(); }'],
        ['while (a) {} let b = 0;'],
      ],
      ['f(); f();', ['a(); if (x) b();'], ['a();']],
      [
        'for (...) { for (...) {} }',
        ['for (;;) if (a) for (let i = 0; i < 1; i++);'],
        ['for (;;); for (;;);'],
      ],
      ['if (_) {} else {}', ['if (a) b(); else c();'], ['if (a) b();']],
      ['if (_) f();', ['if (a) { b(); } else {}'], ['if (a) {} else b();']],
      [
        'return _ + _',
        ['const f = (a, b) => (a + b)', 'function f() { return 1 + 2 }'],
        ['function f() { return 1 - 2 }'],
      ],
      ['class _ { constructor(...) { super(...) } }', [], ['class A {}']],
      [
        'class _ extends _ { area() {} }',
        ['class A extends B { a() {} area() { return 1 } }'],
        ['class A { area() {} }'],
      ],
      [
        'switch (_) { default: break; }',
        ['switch (a) { case 1: f(); default: { g(); break; } }'],
        ['switch (a) { case 1: break; }'],
      ],
      ['switch (_) { ... }', ['switch (a) { case 1: }', 'switch (a) {}'], ['a']],
    ],
    { names: 'ignore' },
  );
});

describe('with names that count', () => {
  table(
    [
      ['total = 1', ['total = 1'], ['sum = 1']],
      ['f(...)', ['f()', 'f(1, 2)'], ['g()']],
      ['f(..., 0, ...)', ['f(0)', 'f(1, 0, 2)'], ['f(1)']],
      ['f(...xs)', ['f(...xs)'], ['f(xs)']],
      [
        'f("...", `... ${_} ...`, /.../)',
        ['f("...", `... ${a} ...`, /.../)'],
        ['f("$$$", `... ${a} ...`, /.../)'],
      ],
      ['$A === $A', ['a.b === (a.b)', 'f(255) === f(0xff)'], ['a.b === a.c']],
      ['f($$$A) + g($$$A)', ['f(1, 2) + g(1, 2)', 'f() + g()'], ['f(1, 2) + g(1)']],
      ['[$$$A, $$$A]', ['[1, 2, 1, 2]'], ['[1, 2, 2, 1]']],
      ['[..., $A, ..., $A, ...]', ['[1, 2, 3, 2]'], ['[1, 2, 3]']],
      ['if (_) $A; else $A;', ['if (c) f(); else { f() }'], ['if (c) { f(); g(); } else { g(); }']],
      [
        'if (_) { $$$A } else { $$$A }',
        ['if (c) { f(); g() } else { f(); g() }'],
        ['if (c) { f(); g() } else { f() }'],
      ],
      [
        'function $F(...) { $F(...) }',
        ['const f = (n) => n && f(n - 1)'],
        ['function f() { g() }'],
      ],
      ['let $V = _; $V++', ['let a = 1, b = 2; b++'], ['let a = 1; b++']],
      [
        'function _(args[0]: any, args[1]: any) { return args[0] + args[1] }',
        [
          'const add = (a: number, b: number): number => (a + b)',
          'function f({ a }, b = 1) { return a + b }',
        ],
        ['(a, b) => b + a', '(a, b) => { { let a; return a + b } }'],
      ],
      [
        'function _(_) { return args[0] }',
        ['(a) => a', 'function f(a) { "use strict"; return a }'],
        ['function f(a) { a.map((x, i) => x) }'],
      ],
      [
        'let _: Promise<any> = _',
        ['let p: Promise<User> = q'],
        ['let p: Array<User> = q', 'let p = q'],
      ],
      ['f(a)', ['f(a!)', 'f<number>(a as number)'], ['f?.(a)']],
      [
        'try { ... } catch (_) { ... }',
        ['try { f() } catch { g() } finally {}'],
        ['try {} finally {}'],
      ],
      ['{ a: 1, ... }', ['x = { a: 1, b }'], ['x = { a: 2 }']],
      ['await _', ['async function f() { await g() }'], ['g()']],
      ['async function _() {}', ['async () => 1'], ['() => 1']],
      ['const sum = () => _', ['function sum() { return 1 }'], ['function other() { return 1 }']],
      ['import { ..., a, ... } from "m"', ['import { b, a } from "m"'], ['import { b } from "m"']],
      ['<b>{_}</b>', ['x = <b> {a} </b>'], ['x = <i>{a}</i>']],
      ['[1, , 2]', ['[1, , 2]'], ['[1, 2]']],
      ['0', ['0.0'], ['0n', 'false', 'null', '""']],
    ],
    {},
  );
});

describe('a part of a construct', () => {
  table(
    [
      ['catch (_) { f() }', ['try {} catch (e) { f() }'], ['try { f() } catch (e) {}']],
      ['case 1: break;', ['switch (a) { case 1: f(); break }'], ['switch (a) { case 2: break }']],
      ['class $NAME', ['class A extends B { m() {} }'], ['function A() {}']],
      ['function $NAME($$$)', ['function f(a) { g() }'], ['f(a)']],
      ['delete(_) { ... }', ['class A { delete(key) {} }'], ['delete a.b']],
      ['if (_) ...; else ...;', ['if (a) b(); else { c(); d() }'], ['if (a) b();']],
      ['let x = ...', ['let x = 1'], ['let x']],
      ['class _ extends ... {}', ['class A extends B {}'], ['class A {}']],
    ],
    {},
  );
});

describe('wildcards are told from text and spreads', () => {
  table(
    [
      ['_ => /.../.test(_)', ['(a) => /.../.test(a)'], ['(a) => /$$$/.test(a)']],
      ['<p>Loading...</p>', ['x = <p>Loading...</p>'], ['x = <p>Done</p>']],
      ["<p>it's {f(...)} o'clock</p>", ["x = <p>it's {f(1)} o'clock</p>"], []],
      ['<a ... id="b">...</a>', ['x = <a href="c" id="b">d</a>'], ['x = <a href="c">d</a>']],
      ['`${f({ ... })}... args[0]`', ['`${f({ a })}... args[0]`'], []],
      ['f(... xs)', ['f(...xs)'], ['f(xs)']],
      ['for (... of ...) {}', ['for (const a of b);'], ['for (const a in b);']],
      ['function _() { ...return 1 }', ['function f() { g(); return 1 }'], []],
      ['... + 1', ['a + 1'], ['+1']],
      ['import { ... } from $M', ['import { a } from "m"'], ['export { a } from "m"']],
      ['enum _ { ... }', ['enum A { B, C }'], []],
      ['$_A + $_A', ['a + b'], []],
      ['__total = _', ['total = 1', '__total = 1'], ['sum = 1']],
    ],
    {},
  );
});

describe('a callback does not return for the code around it', () => {
  table(
    [
      ['if (_) return _;', ['(a) => { if (a) { f(); return 1 } }'], ['if (a) xs.map((x) => x)']],
      [
        'function f() { if (_) return 1 }',
        ['function f() { while (a) if (b) return 1 }'],
        ['function f() { xs.map(function () { if (b) return 1 }) }'],
      ],
      ['function f() { g(() => 1) }', ['function f() { if (a) g(() => 1) }'], []],
    ],
    {},
  );
});

describe('members and unions come in any order', () => {
  table(
    [
      ['class _ { a() {} b() {} }', ['class A { b() {} c() {} a() {} }'], ['class A { a() {} }']],
      ['{ a: $X, b: $X }', ['x = { b: 1, a: 1 }'], ['x = { b: 1, a: 2 }', 'x = { b, a: b, c }']],
      ['let _: any | A', ['let a: A | B'], ['let a: B | C', 'let a: A | B | C']],
    ],
    {},
  );
});

describe('spelling counts only when strict', () => {
  test.each([
    ['return a + b', 'function f() { return (a + b) }'],
    ['function _() { return 1 }', 'f = () => { return 1 }'],
    ['return 1', 'f = () => 1'],
    ['const x = 1', 'var x = 1'],
    ['({ x })', 'f({ x: x })'],
    ['255', '0b11111111'],
    ['({ a: 1 })', 'f({ "a": 1 })'],
    ['/a/gi', '/a/ig'],
  ])('%s and %s', (pattern, code) => {
    expect(findPattern(code, pattern)).toHaveLength(1);
    expect(findPattern(code, pattern, { strict: true })).toEqual([]);
    expect(findPattern(pattern.replace('_', 'f'), pattern, { strict: true })).toHaveLength(1);
  });
});

describe('exact', () => {
  table(
    [
      ['while (a) break;', ['while (a) { break; }'], ['while (a) { if (b) break; }']],
      ['try { ... } catch (_) {}', ['try { f() } catch (e) {}'], ['try {} catch (e) { f() }']],
      [
        'function _() { a(); ... return 1 }',
        ['function f() { a(); b(); return 1 }'],
        ['function f() { b(); a(); return 1 }'],
      ],
      [
        'function _(...) { return args[0] }',
        ['function f(this: T, a) { "use strict"; return a }'],
        [],
      ],
      ['a(); b();', ['if (c) { x(); a(); b(); }'], ['a(); x(); b();']],
    ],
    { exact: true },
  );
});

test.each([
  ['let a: string | null', 'let a: null | string'],
  ['let a: number[]', 'let a: Array<number>'],
  ['let a: Array<any>', 'let a: string[]'],
])('%s is %s, unless strict', (pattern, code) => {
  expect(findPattern(code, pattern)).toHaveLength(1);
  expect(findPattern(code, pattern, { strict: true })).toEqual([]);
});

test('a course holds code to required and forbidden snippets at once', () => {
  const course = createCourse({ require: [{ pattern: 'n = 5;' }], forbid: [{ pattern: 'n--' }] });
  const samples = ['if (on) { size = 5; }', 'size = 5; size--;', 'size = 6;'];
  expect(samples.map((code) => course.check(code).status)).toEqual(['valid', 'invalid', 'invalid']);
});

test('a repeated capture is no burden in a long file', () => {
  const code = Array.from({ length: 600 }, (_, i) => `let a${i}; a${i}++;`).join('');
  const reused = 'b++;'.repeat(600);
  expect(findPattern(code + reused.repeat(4), 'let $A; $A++; $A++')).toEqual([]);
});

test('skip passes over named parts', () => {
  const skip = [{ type: 'ForInStaTement', prop: 'left' }, 'ForInStatement.right'];
  const code = 'for (const key in a.b) f();';
  expect(findPattern(code, 'for (x in y) {}', { names: 'ignore' })).toEqual([]);
  expect(findPattern(code, 'for (x in y) {}', { skip })).toHaveLength(1);
  expect(findPattern('a * b', 'a + b', { skip: ['BinaryExpression.operator'] })).toHaveLength(1);
});

test('a match has its place and its captures', () => {
  expect(findPattern('\nf((a), b, 1)', 'f($$$REST, $LAST)')).toEqual([
    {
      line: 2,
      column: 1,
      endLine: 2,
      endColumn: 13,
      text: 'f((a), b, 1)',
      captures: { REST: '(a), b', LAST: '1' },
    },
  ]);
});

test('a rule keeps nothing from one file to the next, and can be held to a function', () => {
  const checker = blacklist([ruleIn(patternRule('return x + 1'), 'f')]);
  const statuses = ['const f = (a) => a + 1', 'const f = () => 0, g = (a) => a + 1'].map(
    (code) => checker.check(code).status,
  );
  expect(statuses).toEqual(['invalid', 'valid']);
});

test.each<[string, PatternOptions, string]>([
  ['while (', {}, 'does not parse at its end'],
  ['a b', {}, 'does not parse'],
  ['while (x)', {}, 'does not parse'],
  ['for (x) {}', {}, 'does not parse'],
  ['while', {}, 'keyword: while'],
  ['let', {}, 'keyword: let'],
  ['import', {}, 'does not parse'],
  ['// nothing', {}, 'has no code'],
  ['f(“a”)', {}, 'curly quote'],
  ['f()', { skip: ['Call.callee'] }, 'no ESTree node type'],
  ['f()', { skip: ['CallExpression.calee'] }, 'no `CallExpression.calee` to skip'],
])('%s is refused', (pattern, options, message) => {
  expect(() => patternRule(pattern, options)).toThrow(message);
});

describe('many wildcards', () => {
  const ones = Array<string>(300).fill('1');

  test('do not multiply in a list', () => {
    const pattern = `[${Array.from({ length: 30 }, (_, i) => `$$$R${i}, $C${i}, 1`).join()}, ..., 2]`;
    expect(findPattern(`[${ones.join()}]`, pattern)).toEqual([]);
    expect(findPattern(`[${ones.join()}, 2]`, pattern)).toHaveLength(1);
  });

  test('do not multiply in depth', () => {
    const nest = (depth: number, inner: string) =>
      `${'if (a) { f(); '.repeat(depth)}${inner}${'}'.repeat(depth)}`;
    expect(findPattern(nest(100, ''), nest(25, 'g()'))).toEqual([]);
    expect(findPattern(nest(100, 'g()'), nest(25, 'g()'))).toHaveLength(76);
  });

  test('do not multiply when each run looks ahead', () => {
    const nest = (before: string, inner: string) =>
      `[${before}, `.repeat(40) + inner + ']'.repeat(40);
    expect(findPattern(nest('0', '1'), nest('...', '1'))).toHaveLength(1);
  });

  test('that repeat end in an error, never in a wrong answer', () => {
    const captures = '..., $A, ..., $B, ..., $C, ..., $D';
    const code = `[${ones.map((_, index) => index).join()}]`;
    expect(() => findPattern(code, `[${captures}, ${captures}]`)).toThrow('too many ways');
  });
});
