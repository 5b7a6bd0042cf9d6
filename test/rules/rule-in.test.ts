import { expect, test } from 'vitest';
import { blacklist, ruleIn, rules } from '../../src/rules/index.ts';
import { found } from './found.ts';

test.each([
  ['f', 'const f = () => { throw 1; };'],
  ['f', 'export default function f() { g(); } function g() { throw 1; }'],
  ['f', 'function g() { throw 1; } export { g as f };'],
  ['default', 'export default () => { throw 1; };'],
  ['f', 'module.exports.f = function () { throw 1; };'],
  ['exports.f', 'module.exports = { f() { throw 1; } };'],
  ['f', 'const g = () => { throw 1; }; const f = g;'],
  ['f', 'function f() { function unused() { throw 1; } }'],
  ['f', 'const f = (xs) => xs.map(g); function g() { throw 1; }'],
  ['f', 'const f = () => g; function g() { throw 1; }'],
  ['f', 'const ops = { a() { throw 1; } }; const f = (k) => ops[k]();'],
  ['f', 'const fs = [() => { throw 1; }]; const f = () => fs.forEach((g) => g());'],
  ['f', 'const f = () => new A(); class A { constructor() { throw 1; } m() { throw 2; } }'],
  ['f', 'function f() { throw 1; } function g() { function f() { throw 2; } }'],
  ['f', 'function outer() { function f() { throw 1; } }'],
  ['A.m', 'class A { m() { this.n(); } n() { throw 1; } o() { throw 2; } }'],
  ['A.m', 'class B { m() { throw 1; } } class A extends B {} class C { m() { throw 2; } }'],
  ['A.prototype.m', 'function A() {} A.prototype.m = () => { throw 1; };'],
  ['o.m', 'const o = { m() { throw 1; }, n() { throw 2; } };'],
  ['m', 'class A { m() { throw 1; } }'],
  ['A', 'class A { m() { throw 1; } }'],
])('in %s of %s', (name, source) => {
  expect(found(ruleIn(rules.throw, name), `${source} throw 3;`)).toEqual(['throw 1;']);
});

test('transitive: false stops at the function', () => {
  const source = 'function f() { g(); throw 1; } function g() { g(); throw 2; }';
  expect(found(ruleIn(rules.throw, 'f', { transitive: false }), source)).toEqual(['throw 1;']);
  expect(found(ruleIn(rules.recursion, 'f', { transitive: false }), source)).toEqual([]);
  expect(found(ruleIn(rules.recursion, 'f'), source)).toEqual(['g()']);
});

test.each([
  'function f() {} function decoy() { decoy(); }',
  'function f() { function decoy() { decoy(); } }',
  'function f() { decoy; const alias = decoy; } function decoy() { decoy(); }',
  'function f() { const o = { decoy() { o.decoy(); } }; }',
  'function f(decoy) { decoy(); } function decoy() { decoy(); }',
])('the decoy in %s is not recursion in f', (source) => {
  expect(found(rules.recursion, source)).toHaveLength(1);
  expect(found(ruleIn(rules.recursion, 'f'), source)).toEqual([]);
});

test.each(['function total() {}', 'const sum = 1;', "import { sum } from 'a';"])(
  'an absent function is reported in %s',
  (source) => {
    expect(blacklist([ruleIn(rules.loop, 'sum')]).check(source).violations).toMatchObject([
      { message: 'This exercise needs a function named `sum`, and this file has none.' },
    ]);
  },
);

test('a name that no function can have is refused', () => {
  expect(() => ruleIn(rules.loop, 'sum()')).toThrow('Expected a name like `sum`');
});
