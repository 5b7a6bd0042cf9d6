import { expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';
import { withLoopHints } from '../../src/output/loop-hints.ts';

function hintsFor(text: string, config: object = { forbid: ['loop'] }) {
  const course = createCourse(config);
  const { violations } = course.check(text);
  return withLoopHints(violations, { path: 'a.js', text }, course.hints).flatMap(({ hints }) =>
    hints ? [hints] : [],
  );
}

const DIGITS =
  'function sumDigits(n) {\n  let sum = 0;\n  while (n > 0) {\n    sum += n % 10;\n    n = Math.floor(n / 10);\n  }\n  return sum;\n}';

test("by default there are three steps, in the student's own names, and no code", () => {
  expect(hintsFor(DIGITS)).toEqual([
    [
      'Write a helper function that does one turn of this loop. What changes from turn to turn becomes its parameters: `n` and `sum`.',
      'The helper stops when `n <= 0`, and then gives `sum`.',
      'Otherwise it calls itself for the next turn, where `n` becomes `Math.floor(n / 10)` and `sum` becomes `sum + n % 10`. In the first call, `sum` is `0`.',
    ],
  ]);
});

test.each([
  ['none', undefined],
  ['variables', 1],
  ['stop', 2],
  ['code', 4],
])('`hints: %s` gives %s steps, also under a level', (hints, steps) => {
  const [found] = hintsFor(DIGITS, { level: 'functional', hints });
  expect(found?.length).toBe(steps);
  expect(/return /.test(found?.join() ?? '')).toBe(hints === 'code');
});

test.each([
  [
    'function f(xs, x) { for (let i = 0; i < xs.length; i++) if (xs[i] === x) return i; return -1; }',
    'stops when `i >= xs.length`, and then gives `-1`. It also stops when `xs[i] === x`',
  ],
  [
    'function f(ws) { const out = []; for (const w of ws) if (w.length > 3 && w !== ws[0]) out.push(w, w.toUpperCase(), w.length); return out; }',
    '`out` sometimes becomes `[...out, w, ',
  ],
  [
    'function f(g) { let t = 0; for (const row of g) for (const x of row) t += x; return t; }',
    '>= row.length`',
  ],
  [
    'function f(xs) { let s = 0; for (i = 0; i < xs.length; i++) s += xs[i]; return s; }',
    'its parameters: `s` and `i`.',
  ],
  ['let count = 0; function f(n) { while (count < n) count++; }', 'Pass `count` too'],
  ['function f(q) { while (q.length > 0) q.pop(); }', 'needs no parameter'],
])('the hints for %s say %s', (source, words) => {
  expect(hintsFor(source).flat().join(' ')).toContain(words);
});

test('a loop that cannot be rewritten has no steps', () => {
  expect(hintsFor('function* f() { while (true) yield 1; }')).toEqual([]);
});
