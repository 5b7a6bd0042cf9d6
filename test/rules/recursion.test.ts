import { expect, test } from 'vitest';
import { rewriteLoops } from '../../src/rewrite/rewrite-loops.ts';
import { blacklist, ruleIn, rules, type Rule } from '../../src/rules/index.ts';
import { found } from './found.ts';

const finds = (rule: Rule, source: string) => found(rule, source).length > 0;

test.each([
  ['function f(n) { return f(n - 1) + f(n - 2); }', ['f(n - 1)']],
  ['const f = (n) => g(n); const g = (n) => f(n);', ['g(n)', 'f(n)']],
  ['const f = function self(n) { self(n); };', ['self(n)']],
  ['function f() { const g = f; g(); }', ['g()']],
  ['function f() { f.call(null); }', ['f.call(null)']],
  ['function f() { f.apply(null, []); }', ['f.apply(null, [])']],
  ['function f() { Reflect.apply(f, null, []); }', ['Reflect.apply(f, null, [])']],
  ['function f() { const g = f.bind(null); g(); }', ['g()']],
  ['const size = (t) => t.kids.map(size);', ['size']],
  ['const size = (t) => t.kids.map((k) => size(k));', ['size(k)']],
  ['class A { m() { this.m(); } }', ['this.m()']],
  ['class A { #m = () => this.#m(); }', ['this.#m()']],
  ['class A { static m() { A.m(); } }', ['A.m()']],
  ['class A { constructor(n) { this.next = new A(n); } }', ['new A(n)']],
  ['class T { size() { return this.left?.size(); } }', ['this.left?.size()']],
  ['class T { get depth() { return this.up.depth + 1; } }', ['this.up.depth']],
  ['const o = { m() { o.m(); } };', ['o.m()']],
  ['const o = { m() { const { m } = o; m(); } };', ['m()']],
  ['function A() {} A.prototype.m = function () { this.m(); };', ['this.m()']],
  ['exports.f = () => module.exports.f();', ['module.exports.f()']],
  ['const fib = memoize((n) => fib(n - 1));', ['fib(n - 1)']],
  ['const add = (a) => (b) => add(a - 1)(b + 1);', ['add(a - 1)(b + 1)']],
  ['const Tree = () => <Tree />;', ['<Tree />']],
  [
    'class B { a() { this.b(); } } class A extends B { b() { this.a(); } }',
    ['this.b()', 'this.a()'],
  ],
  ['const base = { m() { o.m(); } }; const o = { ...base };', ['o.m()']],
  ['class T { get size() { return 1 + (this.next ? this.next.size : 0); } }', ['this.next.size']],
  ['class T { get length() { return this.children.length; } }', []],
  ['class T { get length() { return this.items ? this.items.length : 0; } }', []],
  ['class T { includes(x) { return this.children.includes(x); } }', []],
  ['function f(f) { f(); }', []],
  ['function f() { { const f = g; f(); } }', []],
  ['function f() { f; console.log(f); return f.name; }', []],
  ['function f() { return f; }', []],
  ['function f() { ignore(f); } function ignore(x) {}', []],
  ['function f() { function unused() { f(); } }', []],
  ['function from(x) { return Array.from(x); }', []],
  ['class A { static from(x) { return Array.from(x); } }', []],
  ['class S { push(x) { this.items.push(x); } }', []],
  ['class S { size() { return Math.abs(this.data.size); } }', []],
  ['class B { m() {} } class A extends B { m() { super.m(); } }', []],
  ['class B { m() {} } class A { b = new B(); m() { this.b.m(); } }', []],
  ['exports.parseInt = (s) => parseInt(s);', []],
  ['const map = (xs, f) => f(xs); map(a, (x) => map(x, g));', []],
])('recursion in %s', (source, expected) => {
  expect(found(rules.recursion, source)).toEqual(expected);
});

test.each([
  ['return a ? 0 : f();', true],
  ['return a && f();', true],
  ['return a ?? (g(), f?.());', true],
  ['switch (a) { case 1: return f() as number; }', true],
  ['try { g(); } catch { return f(); }', true],
  ['try { g(); } finally { return f(); }', true],
  ['return f.call(null);', true],
  ['f();', false],
  ['return 1 + f();', false],
  ['return f() && a;', false],
  ['return f() ? a : b;', false],
  ['return f(f());', false],
  ['if (a) return f(); return 1 + f();', false],
  ['try { return f(); } catch {}', false],
  ['try { g(); } catch { return f(); } finally {}', false],
  ['for (const x of xs) return f();', false],
  ['using r = open(); return f();', false],
  ['return xs.map(f);', false],
  ['return xs.map(() => f());', false],
])('tail recursion in %s is %s', (body, expected) => {
  const source = `function f() { ${body} }`;
  expect(finds(rules.recursion, source)).toBe(true);
  expect(finds(rules['tail-recursion'], source)).toBe(expected);
});

test.each([
  ['const f = () => g(); const g = () => f();', true],
  ['const f = () => g(); const g = () => 1 + f();', false],
  ['async function f() { return f(); }', false],
  ['function f() { return 1 + f(g()); } const g = () => g();', false],
  ['function f() { const g = () => g(); return 1 + g(); }', true],
])('tail recursion in f of %s is %s', (source, expected) => {
  expect(finds(ruleIn(rules['tail-recursion'], 'f'), source)).toBe(expected);
});

test.each([
  'let t = 0; while (n > 0) { t += n; n -= 1; } return t;',
  'for (let i = 0; i < n; i++) print(i);',
  'do print(n--); while (n > 0);',
  'let t = 0; for (const x of n) { if (x < 0) break; t += x; } return t;',
  'for (const row of n) for (const x of row) if (x) return x;',
  'for (const key in n) print(key);',
  'a: for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) if (p(i, j)) continue a;',
  'while (n > 0) { try { if (g(n--)) continue; } finally { h(); } }',
])('the rewrite of %s is tail recursive', (body) => {
  // In a module, added functions stay outside `f`.
  const { code } = rewriteLoops(`export function f(n) { ${body} }`);
  expect(blacklist([rules.loop]).check(code).status).toBe('valid');
  const places = (rule: Rule) =>
    blacklist([ruleIn(rule, 'f', { transitive: false })])
      .check(code)
      .violations.map(({ line }) => line);
  expect(places(rules['tail-recursion'])).not.toEqual([]);
  expect(places(rules['tail-recursion'])).toEqual(places(rules.recursion));
});

test('a cycle far longer than the call stack, and many methods of one name', () => {
  const count = 12_000;
  const source = Array.from(
    { length: count },
    (_, i) =>
      `function f${i}() { return f${(i + 1) % count}(); } o${i} = { m(x) { x.next.m(); } };`,
  ).join('\n');
  expect(blacklist([rules.recursion]).check(source).violations).toHaveLength(2 * count);
}, 30_000);

test('a chain too deep to analyse is an error, and never a pass', () => {
  const { error } = blacklist([rules.recursion]).check(`a${'.b'.repeat(50_000)}();`);
  expect(error?.code).toBe('too-deep');
});
