import { expect, test } from 'vitest';
import { globalRule, methodRule, rules } from '../../src/rules/index.ts';
import { found } from './found.ts';

test.each<[keyof typeof rules, string, string[]]>([
  ['let', 'let a, b; const c = 1;', ['let a, b;']],
  ['reassignment', 'let a = 1, b; [a, b] = [b, a]; a!++; o.x = 1;', ['[a, b] = [b, a]', 'a!++']],
  ['reassignment', 'var a = 1; var a = 2; for (a of b); for (const c of b);', ['a = 2', 'a']],
  ['mutation', 'a.b.c = 1; a[0]++; delete a?.b; a = b.c;', ['a.b.c = 1', 'a[0]++', 'delete a?.b']],
  ['mutation', '[a[0], a[1]] = b; [c = a.b] = d; e = { f: a.b };', ['[a[0], a[1]] = b']],
  ['mutation', 'xs.push(1); xs.toSorted(); f(o.sort);', ['xs.push']],
  ['mutation', 'Object.assign(a, b); Object.assign({}, b);', ['Object.assign']],
  ['mutation', 'module.exports = {}; exports.f = f; module.exports.g = g;', []],
  ['mutation', 'class A { constructor() { this.a = 1; } m() { this.a = 2; } }', ['this.a = 2']],
  ['mutation', 'class V { add() {} } new V().add(1); new Set().add(1);', ['new Set().add']],
  ['eval', '(0, eval)(a); new Function(a); f instanceof Function; o.eval();', ['eval', 'Function']],
  ['eval', 'globalThis.eval(a); (function (eval) { eval(a); });', ['globalThis.eval']],
  ['any', 'const any: Array<any> = [];', ['any']],
  ['loose-equality', 'a == b; a != b; a === b;', ['a == b', 'a != b']],
  ['higher-order-function', 'xs.map(Number).filter((x) => x); xs.sort();', ['Number', '(x) => x']],
  ['higher-order-function', 'const twice = (f, x) => f(f(x));', ['(f, x) => f(f(x))']],
  ['higher-order-function', 'const add = (a) => (b) => a + b;', ['(a) => (b) => a + b']],
  ['higher-order-function', 'const g = (x) => x.trim(); print(g(1)); db.find("a");', []],
  ['missing-else', 'if (a) b; else if (c) d;', ['if (c) d;']],
  ['missing-braces', 'if (a) b; else if (c) {} else d; for (e of f) g;', ['b;', 'd;', 'g;']],
  ['missing-semicolon', 'for (let a;;) {} export default class {} { const b = 1 } c()', ['1', ')']],
  ['bare-return', 'function f() { return\n1; }', ['return']],
  ['several-declarators', 'let a, b; let c;', ['let a, b;']],
  ['declaration-without-value', 'let a; for (const b of c); declare const d: 1;', ['let a;']],
  ['array-hole', '[a, , b]; [a, b,]; [, a] = b;', ['[a, , b]']],
  ['redeclaration', 'var a; var a; function f(b) { var b; { let a; } }', ['a', 'b']],
  ['redeclaration', 'function f(a: 1): 1; function f(a) { return a; }', []],
  [
    'redeclaration',
    'class A { m() {} static m() {} m() {} } if (a) { function f() {} } else { function f() {} }',
    ['m'],
  ],
  ['empty-statement', 'function f() {}; for (;;) {}', [';']],
  ['incomplete-for', 'for (a; b; c) {} for (; b; c) {}', ['for (; b; c) {}']],
  ['constant-counter', 'for (const a = 0;;) {} for (const b of c) {}', ['const a = 0']],
  ['trailing-comma', 'f(a, /* b */); [c, "d,]"]; `${e},}`;', [',']],
  ['sloppy-code', 'a; const b = 010;', ['0']],
  ['sloppy-code', 'const a = 10;', []],
])('%s in %s', (name, source, expected) => {
  expect(found(rules[name], source)).toEqual(expected);
});

test.each([
  ['xs.sort(); sort(); "xs.sort()"; xs[sort]();', ['xs.sort']],
  ['xs?.["sort"]();', ['xs?.["sort"]']],
  ['Array.prototype.sort.call(xs);', ['Array.prototype.sort']],
  ['Reflect.apply(xs.sort, xs, []);', ['xs.sort']],
  ['const key = "sort"; xs[key]();', ['xs[key]']],
  ['const s = xs.sort; s.call(xs);', ['xs.sort']],
  ['const { sort } = xs; sort.call(xs);', ['sort']],
  ['if (options.sort) print({ sort: options.sort });', []],
])('method: sort in %s', (source, expected) => {
  expect(found(methodRule('sort'), source)).toEqual(expected);
});

test.each([
  ['Math.max(1); Math.min(1); o.Math.max(1);', ['Math.max']],
  ['const { max } = Math; max(1); max(2);', ['max']],
  ['globalThis.Math["max"](1);', ['globalThis.Math["max"]']],
  ['const M = Math; xs.reduce(M.max);', ['M.max']],
  ['const { Math: { max: m } } = window;', ['max: m']],
  ['declare const Math: A; Math.max(1);', ['Math.max']],
  ['function f(Math) { Math.max(1); } { const Math = {}; Math.max(1); }', []],
])('global: Math.max in %s', (source, expected) => {
  expect(found(globalRule('Math.max'), source)).toEqual(expected);
});

test('a name that could match nothing is refused', () => {
  expect(() => methodRule('sort()')).toThrow('Expected a name like `sort`');
  expect(() => methodRule('Math.max')).toThrow('use `global`');
  expect(() => globalRule('Math.')).toThrow('Expected a name like');
});
