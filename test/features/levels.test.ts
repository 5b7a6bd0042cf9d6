import { describe, expect, test } from 'vitest';
import { features, levels, whitelist } from '../../src/features/index.ts';
import { rewriteLoops } from '../../src/rewrite/rewrite-loops.ts';

const LADDER = Object.values(levels);

test.each(LADDER)('the example of $name passes from that level up, and no lower', (level) => {
  const statuses = LADDER.map((other) => whitelist([other]).check(level.example ?? '').status);
  const first = LADDER.indexOf(level);
  expect(statuses).toEqual(LADDER.map((_, index) => (index < first ? 'invalid' : 'valid')));
});

test('each feature is added by exactly one level', () => {
  const added = LADDER.flatMap(({ adds }) => adds.map(({ name }) => name));
  const all = Object.values(features).map(({ name }) => name);
  expect(added.sort()).toEqual(all.sort());
});

test('no level has the name of a feature, since `allow` takes both', () => {
  const names = [...LADDER, ...Object.values(features)].map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
});

describe('functional accepts the rewrite of', () => {
  test.each([
    'function sum(n) { let total = 0; while (n > 0) { total += n; n--; } return total; }',
    'function factorial(n) { let r = 1; for (let i = 2; i <= n; i++) r *= i; return r; }',
    'function gcd(a, b) { while (b !== 0) { const t = b; b = a % b; a = t; } return a; }',
    'function fib(n) { let a = 0, b = 1; for (let i = 0; i < n; i++) [a, b] = [b, a + b]; return a; }',
    'function digits(n) { let c = 0; do { n = Math.floor(n / 10); c++; } while (n > 0); return c; }',
    'function collatz(n) { let s = 0; while (n !== 1) { if (n % 2 === 0) n /= 2; else n = 3 * n + 1; s++; } return s; }',
    'function prime(n) { for (let d = 2; d * d <= n; d++) if (n % d === 0) return false; return n > 1; }',
    'function evens(n) { let s = 0; for (let i = 0; i < n; i++) { if (i % 2) continue; if (s > 99) break; s += i; } return s; }',
    'function pairs(n) { let c = 0; for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) c += i * j; return c; }',
    'function bits(n) { let c = 0; while (n) { c += n & 1; n >>= 1; } return c; }',
    'function mean(xs) { let s = 0, c = 0; for (let i = 0; i < xs.length; i++) { s += xs[i]; c++; } for (let k = 0; k < c; k++) s -= k; return s / c; }',
    'function power(b, e) { let r = 1; let i; for (i = 0; i < e; i++) r *= b; return r; }',
    'export function sum(n: number): number { let t = 0; for (let i = 1; i <= n; i++) t += i; return t; }',
    'const sum = (n) => { var t = 0; for (var i = 0; i < n; i++) t += i; return t; };',
    'function range(from, to) { let s = 0; for (let i = from; i <= to; i++) s += i; return s; }',
    'function countdown(n) { while (n > 0) { console.log(n); n--; } }',
  ])('%s', (source) => {
    const { check } = whitelist([levels.functional]);
    const { code } = rewriteLoops(source);
    expect(check(source).status).toBe('invalid');
    expect(check(code), code).toEqual({ status: 'valid', violations: [] });
  });
});

// The value of `n--` is not `n` if that is a string, so the rewrite keeps it.
test.each(['function down(n) { let c = 0; while (n-- > 0) c += 2; return c; }'])(
  'functional accepts the rewrite of %s once numbers are assumed',
  (source) => {
    const { code } = rewriteLoops(source, { assume: ['numbers'] });
    expect(whitelist([levels.functional]).check(code).violations, code).toEqual([]);
  },
);
