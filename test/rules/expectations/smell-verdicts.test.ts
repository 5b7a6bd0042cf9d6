import { describe, expect, it } from 'vitest';
import { smellRule } from '../../../src/rules/expectations/smells/smell-rule.ts';
import { blacklist } from '../../../src/rules/index.ts';

/** For each smell, programs that have it once, and programs that only look as if they did. */
const PROGRAMS: Record<string, { smelly: string[]; clean: string[] }> = {
  HasUnreachableCode: {
    smelly: [
      'function f(n) { if (n < 0) { return -1; } else { return 1; } log(); }',
      'function f(n) { if (n < 0) return -1; else if (n) throw e; else return 0; log(); }',
      'function f(n) { switch (n) { case 0: return 1; default: return 2; } log(); }',
      'function f() { try { return g(); } catch (e) { throw e; } log(); }',
      'function f() { while (true) { if (g()) return 1; } log(); }',
      'function f() { { g(); return 1; } log(); }',
      'for (const x of xs) { if (x) break; else continue; log(); }',
      'function f() { return 1; var a = 2; log(); }',
      'switch (n) { case 0: break; log(); }',
    ],
    clean: [
      'function f(n) { if (n < 0) return -1; else if (n) return 1; log(); }',
      'function f(n) { switch (n) { case 0: break; default: return 2; } log(); }',
      'function f() { try { return g(); } catch (e) { undo(); } log(); }',
      'function f() { while (true) { if (g()) break; } log(); }',
      'function f() { done: { break done; } log(); }',
      'function f() { done: break done; log(); }',
      'function f() { for (const x of xs) return x; log(); }',
      'function f() { return g(); function g() {}; var a; }',
      'function f() { return 1; interface A {} type B = A; }',
      'function f() { const DEBUG = true; if (DEBUG) return 1; return 2; }',
    ],
  },
  HasRedundantLocalVariableReturn: {
    smelly: [
      'function f(x) { const point = { x }; return point; }',
      'function f(xs) { const n = xs.map((n) => n + 1); return n; }',
      'async function f() { const r = await g(); return r; }',
    ],
    clean: [
      'function f(podium) { const [, silver] = podium; return silver; }',
      'function f(user) { let { name } = user; return name; }',
      'function f() { const stop = () => clear(id); const id = start(stop); return id; }',
      'function f() { const o = { me: () => o }; return o; }',
      'function f() { const next = () => 1; return next; }',
      'function f() { let r; return r; }',
    ],
  },
  HasRedundantIf: {
    smelly: [
      'if (n > 1) { this.big = true; } else { this.big = false; }',
      'const f = (n) => (n > 1 ? false : true);',
      'function f(n) { if (n) return false; return true; }',
    ],
    clean: [
      'if (n > 1) a.big = true; else b.big = false;',
      'function f(n) { if (g(n)) return true; return true; }',
      'function f(xs) { for (const x of xs) if (x) return true; return false; }',
    ],
  },
  HasEqualIfBranches: {
    smelly: ['if (a) { f("x"); g(); } else { f(\'x\'); /* too */ g(); }'],
    clean: ['if (a) f(/x/); else f(/y/);', 'if (a) n++; else n--;', 'a ? b.c : b?.c;'],
  },
  DiscardsExceptions: {
    smelly: [
      'try { f(); } catch (e) { console.error(e); }',
      'try { f(); } catch (e) { console.log("failed", e); console.log(1); }',
      'try { f(); } catch {}',
    ],
    clean: ['try { f(); } catch (e) { console.error(e); throw e; }', 'try { f(); } finally {}'],
  },
  HasRedundantLambda: {
    smelly: ['xs.map((x) => Number(x));'],
    clean: ['xs.map((x) => parseInt(x));', 'on((...xs) => f(xs));', 'xs.map((x) => o.f(x));'],
  },
  HasRedundantParameter: {
    smelly: ['const both = (a, b) => pair(a, b);'],
    clean: ['const all = (...xs) => list(xs);', 'const both = (a, b = 1) => pair(a, b);'],
  },
  HasLongParameterList: {
    smelly: ['exports.draw = function (a, b, c, d, e) {};'],
    clean: ['function draw({ a, b, c, d, e }) {}', 'function f(this: A, a, b, c, d) {}'],
  },
  UsesNamedSelfReference: {
    smelly: ['const bird = { fly() { return () => bird; } };'],
    clean: ['const bird = { all() { return flock.map((bird) => bird.name); } };'],
  },
  HasAssignmentCondition: {
    smelly: ['if (a && (b = 2)) f();', 'if (!(b = 2)) f();', 'do f(); while (b = 2);'],
    clean: ['while ((m = next()) !== null) f();'],
  },
  ReturnsNil: {
    smelly: ['function f(x) { return x ? x.a : null; }', 'const f = (x) => (x ? null : 1);'],
    clean: ['function f(x) { return x === null; }'],
  },
  HasTooShortIdentifiers: {
    smelly: ['const fs = files();'],
    clean: ["const fs = require('fs');", "import fs from 'fs';"],
  },
};

describe.each(Object.entries(PROGRAMS))('%s', (smell, { smelly, clean }) => {
  const { check } = blacklist([smellRule(smell)]);

  it.each(smelly)('is found in %s', (source) => {
    expect(check(source).violations).toHaveLength(1);
  });

  it.each(clean)('is not found in %s', (source) => {
    expect(check(source)).toEqual({ status: 'valid', violations: [] });
  });
});
