import { describe, expect, test } from 'vitest';
import { RULE_ENTRY } from '../../src/course/read-rule.ts';
import { createCourse } from '../../src/course/index.ts';
import { blacklist, ruleIn, type Rule } from '../../src/rules/index.ts';
import { keywordRule, tokenRule } from '../../src/rules/built-in/tokens.ts';
import { parse } from '../../src/syntax/parse.ts';
import { found } from './found.ts';

function positions(rule: Rule, source: string, filename?: string) {
  const { violations, error } = blacklist([rule]).check(source, { filename });
  expect(error).toBeUndefined();
  return violations.map(({ line, column }) => `${line}:${column}`);
}

test('one keyword is required and another forbidden, with its position', () => {
  const { check } = createCourse({ require: [keywordRule('for')], forbid: [keywordRule('while')] });
  expect(check(parse('go();\n  while (busy) {}')).violations).toMatchObject([
    { message: 'This exercise asks you to use the keyword `for`.' },
    {
      message: "This exercise doesn't allow the keyword `while`.",
      line: 2,
      column: 3,
      endColumn: 8,
    },
  ]);
  expect(check(parse('for (;;) {}')).status).toBe('valid');
});

describe('a reserved word', () => {
  test.each([
    '// while\n/* while */',
    'f("while", `while ${a} while`, /while/)',
    '<p while="while">while</p>',
    'x.while; x?.while; ({ while: 1 }); const { while: w } = x;',
    'class A { while() {} #while = 1; }',
    'interface A { while: number }',
    'awhile; whiles;',
  ])('is not in %s', (source) => {
    expect(positions(tokenRule('while'), source)).toEqual([]);
  });

  test.each([
    ['while', 'do {} while (a); `${() => { while (b); }}`', 2],
    ['new', 'function F() { return new.target ?? new F(); }', 2],
    ['import', 'import.meta.url; import("a"); x.import', 2],
    ['const', 'const a = [1] as const; a.const', 2],
    ['this', 'function f(this: A) { return this.this; }', 2],
    ['let', 'let a; b.let', 1],
    ['null', 'a = null; a.null', 1],
  ])('%s in %s', (word, source, count) => {
    expect(found(tokenRule(word), source)).toEqual(Array(count).fill(word));
  });
});

test('a word that may be a name is a keyword only in its place, but a token anywhere', () => {
  const source = 'for (const x of Array.of(1));';
  expect(positions(keywordRule('of'), source)).toEqual(['1:14']);
  expect(positions(tokenRule('of'), source)).toEqual(['1:14', '1:23']);
});

test.each([
  ['++', 'i++; a + +b; "++"; --i', ['++']],
  ['==', 'a == b; a === b; a !== b', ['==']],
  ['>>', 'let a: A<B<C>> = b >> 1', ['>>']],
  ['...', 'f(...xs, "...")', ['...']],
  ['sum', 'sum(x.sum, s\\u0075m, summary, "sum")', ['sum', 'sum', 's\\u0075m']],
  ['#n', 'class A { #n; n; f() { this.#n; } }', ['#n', '#n']],
  ['n', 'class A { #n; n; }', ['n']],
  ['16', 'f(16, 0x10, 160, "16", 16n)', ['16', '0x10']],
  ["'a'", `f("a", 'a', a)`, ['"a"', "'a'"]],
  ['/a/g', 'f(/a/g, /a/)', ['/a/g']],
])('the token %s in %s', (token, source, expected) => {
  expect(found(tokenRule(token), source)).toEqual(expected);
});

test.each([
  ['a.ts', 'const a = <T>b;\nwhile (a);', '2:1'],
  ['a.html', '<p>while</p><script>a;</script>\n<script> while (a);</script>', '2:10'],
  ['a.js', '\uFEFF#!/bin/while\r\n\twhile (a);', '2:2'],
  ['a.js', 'with (a) while (b);', '1:10'],
])('has its position in %s: %j', (filename, source, position) => {
  expect(positions(tokenRule('while'), source, filename)).toEqual([position]);
});

test('`in` limits it to a function and those it uses', () => {
  const source = 'function f() { g(); }\nfunction g() { i++; }\nfunction h() { i++; }';
  expect(positions(ruleIn(tokenRule('++'), 'f'), source)).toEqual(['2:17']);
});

test.each(['', 'else if', 'a.b', '-1', '=<', '"a', '// a', '1;', '#', '`a`'])(
  '%j could never match, and is refused',
  (text) => {
    expect(() => tokenRule(text)).toThrow(TypeError);
  },
);

describe('in a config', () => {
  const read = (values: Record<string, unknown>) =>
    RULE_ENTRY.read(values, 'forbid[0]')({ under: 'forbid' }).rule;

  test('a number or a boolean needs no quotes', () => {
    expect(found(read({ token: 0 }), 'f(0, 1)')).toEqual(['0']);
    expect(found(read({ keyword: true }), 'f(true)')).toEqual(['true']);
  });

  test('a misspelt keyword and an empty value are refused', () => {
    expect(() => read({ keyword: 'whlie' })).toThrow('"whlie" is not a keyword');
    expect(() => read({ token: null })).toThrow('in quotes');
  });
});
