import { describe, expect, test } from 'vitest';
import { features, featuresOf, whitelist } from '../../src/features/index.ts';
import { parse } from '../../src/syntax/parse.ts';
import { walk } from '../../src/syntax/walk.ts';

const all = featuresOf(features);

/** Checks with every feature but the named ones, and gives `rule@column` for each violation. */
function without(names: string, source: string) {
  const allowed = all.filter(({ name }) => !names.split(' ').includes(name));
  const { violations, error } = whitelist(allowed).check(source);
  expect(error).toBeUndefined();
  return violations.map(({ rule, column }) => `${rule}@${column}`).join(' ');
}

test('says what is not allowed, and where', () => {
  expect(whitelist([features.calls]).check('f();\n  for (;;) {\n  }')).toEqual({
    status: 'invalid',
    violations: [
      {
        rule: 'for-loops',
        message: "This course doesn't use `for` loops yet.",
        line: 2,
        column: 3,
        endLine: 3,
        endColumn: 4,
      },
    ],
  });
});

test('reports text that does not parse, in the language of its file name', () => {
  expect(whitelist(all).check('let a: T;', { filename: 'a.ts' }).status).toBe('valid');
  expect(whitelist(all).check('let a: T;', { filename: 'a.js' })).toMatchObject({
    status: 'error',
    violations: [],
    error: { code: 'syntax-error', line: 1 },
  });
});

test.each([
  ['arithmetic', 'a + b * c - d;', 'arithmetic@1'],
  ['arithmetic', 'f(a + b, c + d);', 'arithmetic@3 arithmetic@10'],
  ['property-access', 'a.b[c].d;', 'property-access@1'],
  ['objects', 'x = { a: { b } };', 'objects@5'],
  ['conditionals', 'if (a) b; else if (c) d; else e;', 'conditionals@1'],
  ['switch', 'switch (a) { case 1: break; default: }', 'switch@1'],
  ['exceptions', 'try {} catch (e) {} finally {}', 'exceptions@1'],
  ['classes methods', 'class A { b = 1; m() { return this; } }', 'classes@1'],
  ['async', 'async function f() { await a; await b; }', 'async@1'],
  ['async functions', 'async function f() { await a; }', 'functions@1'],
  ['jsx', '<a b={<i />}>text <b /></a>;', 'jsx@1'],
  ['modules', "import a, { b, c } from 'd';", 'modules@1'],
  ['type-annotations', 'let f: (a: number) => string[];', 'type-annotations@6'],
])('one construct is one violation: without %s, %s', (names, source, expected) => {
  expect(without(names, source)).toBe(expected);
});

test.each([
  ['while-loops', 'while (a) while (b) ;', 'while-loops@1 while-loops@11'],
  ['conditionals', 'if (a) { if (b) ; }', 'conditionals@1 conditionals@10'],
  ['classes for-loops', 'class A { m() { for (;;); } }', 'classes@1 for-loops@17'],
  ['calls', 'f(() => { g(); });', 'calls@1 calls@11'],
  ['arrays objects', '[{}];', 'arrays@1 objects@2'],
])('a construct inside another is still reported: without %s, %s', (names, source, expected) => {
  expect(without(names, source)).toBe(expected);
});

test.each([
  ['bitwise-operators', 'a |= b;'],
  ['optional-chaining', 'a ??= b;'],
  ['property-assignment', '[a, { b: c[0] = 1 }] = d;'],
  ['property-assignment', 'for (a.b of c);'],
  ['property-assignment', '(a.b as number)++;'],
  ['variables', 'for (a in b);'],
  ['variables', '({ ...a } = b);'],
  ['async', 'for await (const a of b);'],
  ['async', '({ async m() {} });'],
  ['generators', 'class A { *m() {} }'],
  ['functions', '({ m: function () {} });'],
  ['regular-expressions', '/(?<a>.)|(?<a>.)/v;'],
  ['literals', "({ ['a']: b });"],
  ['while-loops', '`${(() => { while (a); })()}`;'],
])('%s cannot be reached another way: %s', (name, source) => {
  expect(without(name, source)).toMatch(new RegExp(`^${name}@\\d+$`));
});

test.each([
  ['while-loops', "'while (a) b'; // while (a) b"],
  ['arithmetic', '-1;'],
  ['functions', 'class A { m() { return a; } } ({ m() {} });'],
  ['literals', "'use strict'; import a from 'a'; type B = -1 | 'b'; ({ 'c': a });"],
  ['rare-syntax', 'a.arguments; ({ arguments: a });'],
  ['type-annotations rest-and-spread', 'interface A { b?: B; m(c?: C, ...d: D[]): void }'],
])('%s is not needed for %s', (names, source) => {
  expect(without(names, source)).toBe('');
});

describe('fails closed', () => {
  test.each([
    ['a;', 'Identifier', { type: 'MatchExpression' }],
    ['a;', 'Identifier', { type: 'constructor' }],
    ['a + b;', 'BinaryExpression', { operator: '|>' }],
    ['a && b;', 'LogicalExpression', { operator: '^^' }],
    ['!a;', 'UnaryExpression', { operator: 'throw' }],
    ['a += b;', 'AssignmentExpression', { operator: '|>=' }],
    ['a++;', 'UpdateExpression', { operator: '**' }],
    ['let a;', 'VariableDeclaration', { kind: 'static' }],
    ['1;', 'Literal', { value: undefined }],
    ['class A { m() {} }', 'MethodDefinition', { kind: 'operator' }],
    ["import * as a from 'a';", 'ImportDeclaration', { phase: 'defer' }],
    ['import.meta;', 'MetaProperty', { property: { name: 'sent' } }],
  ])('%s with a %s changed to %o', (source, type, change) => {
    const file = parse(source);
    expect(whitelist(all).check(file).status).toBe('valid');
    walk(file.program, (node) => {
      if (node.type === type) Object.assign(node, change);
    });
    expect(whitelist(all).check(file).violations).toHaveLength(1);
  });
});

test('takes a chain deeper than the call stack', () => {
  expect(without('property-access', `a${'.b'.repeat(30_000)};`)).toBe('property-access@1');
});
