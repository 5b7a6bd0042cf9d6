import { describe, expect, test } from 'vitest';
import { rewriteLoops, type RewriteOptions } from '../../src/index.ts';
import { workspace } from '../workspace.ts';
import { findBun } from './bun.ts';

/** Each is the body of a function that runs about `n` iterations and adds to `sum`. */
const LOOPS = {
  while: 'let i = 0; while (i < n) { sum += i % 7; i += 1; }',
  'do…while': 'let i = 0; do sum += i % 7; while (++i < n);',
  'try and catch': `for (let i = 0; i < n; i++) {
    try { if (i % 1e5 === 0) throw i; if (i % 2) continue; sum += 1; } catch (e) { sum += e; }
  }`,
  'try and finally': `for (let i = 0; ; i++) {
    try { if (i === n) break; if (i % 2) continue; sum += 2; } finally { sum += 1; }
  }`,
  'a try around the loop':
    'try { for (let i = 0; ; i++) { if (i === n) throw i; sum += 1; } } catch (e) { sum += e; }',
  switch: `for (let i = 0; i < n; i++) {
    switch (i % 4) { case 0: continue; case 1: sum += 1; case 2: sum += 2; break; default: sum -= 1; }
    sum += 1;
  }`,
  'for…of over an array': 'for (const x of new Array(n).fill(3)) { if (x < 0) break; sum += x; }',
  'for…of over a generator': 'for (const x of naturals()) { if (x === n) return sum; sum += x; }',
  'for…of with try and switch': `for (const x of naturals()) {
    try { switch (x) { case n: return sum; case 1: continue; } } finally { sum += 1; }
  }`,
  'a labelled continue from an inner loop': `outer: for (let i = 0; i < n; i++) {
    for (let j = 0; ; j++) { if (j > i % 2) continue outer; sum += 1; }
  }`,
  'a labelled break from a long inner loop': `outer: for (let i = 0; ; i++) {
    for (let j = 0; j < n; j++) { if (i === 1) break outer; sum += 1; }
  }`,
  'a labelled block in the body':
    'for (let i = 0; i < n; i++) { odd: { if (i % 2) break odd; sum += 1; } sum += 1; }',
  'a long outer loop': 'for (let i = 0; i < n; i++) { let j = i % 2; while (j-- > 0) sum += 1; }',
  closures: 'for (let i = 0; i < n; i++) { const add = () => (sum += i % 3); add(); }',
  this: 'for (let i = 0; i < n; i++) sum += this.step;',
};

const SUSPENDING_LOOPS = {
  await: 'for (let i = 0; i < n; i++) sum += await (i % 7);',
  'a rare await': 'for (let i = 0; i < n; i++) { if (i === n - 1) await i; sum += 1; }',
  'for await': 'for await (const x of naturals()) { if (x === n) break; sum += x; }',
  yield: `function* upTo() { for (let i = 0; i < n; i++) yield i; }
    for (const x of upTo()) sum += x;`,
  'await and yield': `async function* upTo() { for (let i = 0; i < n; i++) if (i % 1000 === 0) yield await i; }
    for await (const x of upTo()) sum += x;`,
};

/** `naturals` has no loop, so that it is still a native generator in plain output. */
function programOf(body: string, n: number, async = '') {
  return `'use strict';
const naturals = function* () {
  let next = 0;
  yield* { [Symbol.iterator]: () => ({ next: () => ({ value: next++, done: false }) }) };
};
${async}function run(n) {\n  let sum = 0;\n  ${body}\n  return sum;\n}
Promise.resolve(run.call({ step: 2 }, ${n})).then((sum) => console.log(String(sum)));\n`;
}

function runBeforeAndAfter(engine: string, source: string, options: RewriteOptions) {
  const { code, loops } = rewriteLoops(source, options);
  expect(loops.filter(({ outcome }) => outcome !== 'rewritten')).toEqual([]);
  const { run } = workspace({ 'before.mjs': source, 'after.mjs': code });
  const before = run(engine, ['before.mjs']);
  expect(before.stdout).toMatch(/^[1-9]\d+\n$/);
  return { before, after: run(engine, ['after.mjs']) };
}

describe('plain output', () => {
  const bun = findBun();

  test.each(Object.entries(LOOPS))('runs 5 million iterations on Bun: %s', (_, body) => {
    const { before, after } = runBeforeAndAfter(bun, programOf(body, 5e6), {});
    expect(after).toEqual(before);
  });

  test('overflows on Node, which has no tail calls', () => {
    const { after } = runBeforeAndAfter(process.execPath, programOf(LOOPS.while, 1e6), {});
    expect(after.stderr).toContain('Maximum call stack size exceeded');
  });
});

describe('stack-safe output on Node', () => {
  test.each(Object.entries(LOOPS))('runs 2 million iterations: %s', (_, body) => {
    const source = programOf(body, 2e6);
    const { before, after } = runBeforeAndAfter(process.execPath, source, { stackSafe: true });
    expect(after).toEqual(before);
  });

  test.each(Object.entries(SUSPENDING_LOOPS))('runs a million iterations: %s', (_, body) => {
    const source = programOf(body, 1e6, 'async ');
    const options = { stackSafe: true, unsafe: true };
    const { before, after } = runBeforeAndAfter(process.execPath, source, options);
    expect(after).toEqual(before);
  });
});
