import { expect, test } from 'vitest';
import { blacklist, defineRule, rules } from '../../src/rules/index.ts';
import { scopesOf } from '../../src/analysis/analyse-scopes.ts';
import { parse } from '../../src/syntax/parse.ts';
import { found } from './found.ts';

test.each(Object.entries(rules))('%s finds one place in its example', (name, rule) => {
  expect(rule.name).toBe(name);
  expect(found(rule, rule.example ?? '')).toHaveLength(1);
});

test.each<[keyof typeof rules, string, string[]]>([
  ['var', "let a = 'var'; for (var b, c; ; ); // var", ['var b, c']],
  ['while', 'do; while (a); for (;;);', ['do; while (a);']],
  [
    'loop',
    'class A { m() { for (a in b) while (c); } }',
    ['for (a in b) while (c);', 'while (c);'],
  ],
  ['null', "f(null, 'null', /(?<a>.)|(?<a>.)/, a.null);", ['null']],
  ['cast', 'f(a as A, <B>b, c as const, d satisfies D);', ['a as A', '<B>b']],
])('%s in %s', (name, source, expected) => {
  expect(found(rules[name], source)).toEqual(expected);
});

test('reports all rules in source order, for a file that is already parsed', () => {
  const { status, violations } = blacklist([rules.var, rules.while]).check(
    parse('while (a)\n  var b;'),
  );
  expect(status).toBe('invalid');
  expect(violations.map(({ rule }) => rule)).toEqual(['while', 'var']);
  expect(violations[1]).toEqual({
    rule: 'var',
    message: "This exercise doesn't allow `var`.",
    hint: rules.var.hint,
    line: 2,
    column: 3,
    endLine: 2,
    endColumn: 9,
  });
});

test.each([
  ['CallExpression[callee.name="f"] > Literal', 'f(1, g(2));', ['1']],
  ['IfStatement ThrowStatement, DebuggerStatement', 'if (a) throw b; throw c;', ['throw b;']],
  [':function:has(TSAnyKeyword)', 'f((a: any) => a, (b) => b);', ['(a: any) => a']],
  ['Literal + Identifier', '[a, 1, b, c];', ['b']],
  ['TSTupleType > :first-child', 'let a: [A, B];', ['A']],
  ['whilestatement', 'while (a);', ['while (a);']],
])('the selector %s', (selector, source, expected) => {
  expect(found(defineRule({ name: 'own', selector }), source)).toEqual(expected);
});

test('a place that a rule finds in several ways is reported once', () => {
  const rule = defineRule({
    name: 'own',
    matches: ['Literal', (_, parent) => parent?.type === 'ArrayExpression'],
    selector: 'Literal',
  });
  expect(found(rule, '[1, a]; b;')).toEqual(['1', 'a']);
});

test('a rule can look at the whole file', () => {
  const rule = defineRule({
    name: 'globals',
    find: ({ program }) =>
      scopesOf(program).references.flatMap((use) => (use.binding ? [] : [use.identifier])),
  });
  expect(found(rule, '(a) => a + b;')).toEqual(['b']);
});

test.each<[object, RegExp]>([
  [{}, /finds nothing/],
  [{ matches: ['Whilst'] }, /"Whilst" is not an ESTree node type/],
  [{ find: 'var' }, /`find` must be a function/],
  [{ selector: '' }, /Expected text/],
  [{ selector: 'Literal[' }, /"Literal\[" does not parse/],
  [{ selector: ':not(StringLiteral)' }, /names "StringLiteral", which is not/],
  [{ selector: ':loop' }, /uses ":loop"/],
  [{ selector: '!IfStatement Literal' }, /Use :has\(\)/],
])('refuses the definition %j', (definition, message) => {
  expect(() => defineRule({ name: 'own', ...definition })).toThrow(message);
});
