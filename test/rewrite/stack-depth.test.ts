import { expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';
import { runProgram } from './run-program.ts';

function warnings(source: string, stackSafe = false) {
  return rewriteLoops(source, { stackSafe }).loops.flatMap((loop) =>
    loop.outcome === 'rewritten'
      ? loop.notes.filter(({ code }) => code === 'deep-recursion').map(({ message }) => message)
      : [],
  );
}

const gridSearch = (size: string, found = 'return [r, c]') => `function find(wanted, n) {
  for (let r = 0; r < ${size}; r++) {
    for (let c = 0; c < ${size}; c++) if (r * c === wanted) ${found};
  }
  return 'none';
}
console.log(find(-1, 150));`;

test.each([
  ['150', /add up to 22,650/],
  ['n', /add up unless/],
])('nested loops up to %s whose calls add up get a note', async (size, message) => {
  const source = gridSearch(size);
  expect(await runProgram(rewriteLoops(source).code)).toEqual(['throws RangeError']);
  expect(warnings(source)).toEqual([expect.stringMatching(message)]);
  expect(warnings(source, true)).toEqual([]);
});

test('nested loops get none if they are short, or if the inner one returns each time', () => {
  expect(warnings(gridSearch('20'))).toEqual([]);
  expect(warnings(gridSearch('150', 'print(r)'))).toEqual([]);
});

test('a loop that runs on top of the one before it gets a note', () => {
  const loop = 'for (let i = 0; i < 4000; i++) if (g(i)) return i;';
  expect(warnings(`function f() { ${loop} ${loop} return -1; }`)).toEqual([
    expect.stringMatching(/before it add up to 8,000/),
  ]);
});

test.each([
  'function size(t) { let n = 1; for (const c of t.children) n += size(c); return n; }',
  'function a(t) { for (const c of t) b(c); } function b(t) { a(t.children); }',
  'class T { visit() { for (const c of this.children) c.visit(); } }',
])('a loop that its function recurses through gets a note, stack-safe too: %s', (source) => {
  for (const stackSafe of [false, true])
    expect(warnings(source, stackSafe)).toEqual([expect.stringMatching(/each level deeper/)]);
});

test('a loop that has ended before its function recurses gets none', () => {
  expect(warnings('function f(t) { while (t.step()) t.log(); f(t.left); f(t.right); }')).toEqual(
    [],
  );
});

test.each(['let n = 20000; while (n--) g();', 'for (let i = 20000; i--; ) g();'])(
  'a long count down to zero gets a note: %s',
  (body) => {
    expect(warnings(`function f() { ${body} }`)).toEqual([expect.stringMatching(/20,000 times/)]);
  },
);
