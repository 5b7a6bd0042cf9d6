import { describe, expect, test } from 'vitest';
import { features, levels, minimalFeatureSet, rewriteLoops, whitelist } from '../../src/index.ts';
import { runProgram } from './run-program.ts';

function lessonOf(source: string, options = {}) {
  const { code, loops, helpers, support } = rewriteLoops(source, { style: 'lesson', ...options });
  const assumed = loops.flatMap((loop) => ('assumptions' in loop && loop.assumptions) || []);
  return { code, loops, helpers, support, assumed: assumed.map((each) => each.code) };
}

async function expectSameRun(source: string, options = {}) {
  const { code, loops } = lessonOf(source, options);
  const before = await runProgram(source);
  expect(before.join()).toMatch(/^(?!throws)./);
  expect(loops.map(({ outcome }) => outcome)).not.toContain('skipped');
  expect(await runProgram(code)).toEqual(before);
}

const LONG_WORDS = `function longWords(words, least) {
  let found = [];
  for (const word of words) {
    if (word.length >= least) found.push(word);
  }
  return found;
}`;

describe('the form', () => {
  test('an array that the function builds is an accumulator, and for…of walks an index', () => {
    expect(lessonOf(LONG_WORDS).code).toMatchInlineSnapshot(`
      "function longWords(words, least) {
        const wordList = [...words];
        function collectFound(i, found) {
          if (i >= wordList.length) return found;
          const word = wordList[i];
          if (word.length >= least) return collectFound(i + 1, [...found, word]);
          return collectFound(i + 1, found);
        }
        return collectFound(0, []);
      }"
    `);
  });

  test('nested loops stand side by side, each with its base case first', () => {
    const { code } = lessonOf(`function clear(grid) {
  for (let r = 0; r < grid.length; r++) {
    for (let c = 0; c < grid[r].length; c++) {
      grid[r][c] = 0;
    }
  }
}`);
    expect(code).toMatchInlineSnapshot(`
      "function clear(grid) {
        function fillRow(r, c) {
          if (c >= grid[r].length) return;
          grid[r][c] = 0;
          return fillRow(r, c + 1);
        }

        function fillRows(r) {
          if (r >= grid.length) return;
          fillRow(r, 0);
          return fillRows(r + 1);
        }

        fillRows(0);
      }"
    `);
  });

  test("no parameter hides one of the function's own", () => {
    const { code } = lessonOf('function countdown(n) {\n  while (n-- > 0) console.log(n);\n}');
    expect(code).toMatchInlineSnapshot(`
      "function countdown(n) {
        function printFrom(remaining) {
          if (remaining <= 0) return;
          console.log(remaining - 1);
          return printFrom(remaining - 1);
        }
        printFrom(n);
      }"
    `);
  });

  test('comments on several variables go with their parameters', () => {
    const { code } = lessonOf(`function fibonacci(n) {
  let previous = 0; // two back
  let current = 1; // one back
  for (let i = 1; i < n; i++) [previous, current] = [current, previous + current];
  return current;
}`);
    expect(code).toMatchInlineSnapshot(`
      "function fibonacci(n) {
        function fib(
          i,
          previous, // two back
          current // one back
        ) {
          if (i >= n) return current;
          return fib(i + 1, current, previous + current);
        }
        return fib(1, 0, 1);
      }"
    `);
  });

  test('the result needs only features of the original and of the level `functional`', () => {
    const own = minimalFeatureSet(LONG_WORDS).features ?? [];
    const kept = Object.values(features).filter(({ name }) => own.includes(name));
    const { code } = lessonOf(LONG_WORDS);
    expect(whitelist(kept).check(code).status).toBe('invalid');
    expect(whitelist([levels.functional, ...kept]).check(code).status).toBe('valid');
  });

  test('a comment above `continue` stays in its branch', () => {
    const { code } = lessonOf(
      'function f(xs) {\n  for (const x of xs) {\n    if (x < 0) {\n      // skip\n      continue;\n    }\n    use(x);\n  }\n}',
    );
    expect(code).toMatch(/if \(x < 0\) \{\s+\/\/ skip\s+return/);
  });

  test('--stack-safe changes an array in place, so that a long loop stays linear', () => {
    const { code, assumed } = lessonOf(LONG_WORDS, { stackSafe: true });
    expect(code).toContain('found.push(word)');
    expect(assumed).not.toContain('plain-data');
  });
});

describe('names', () => {
  test.each([
    ['sumDigits', 'let s = 0; while (n > 0) { s += n % 10; n = Math.floor(n / 10); } return s;'],
    [
      'countPrimes',
      'let count = 0; for (let i = 2; i < n; i++) if (isPrime(i)) count++; return count;',
    ],
    ['sumSquares', 'let total = 0; for (let i = 1; i <= n; i++) total += i * i; return total;'],
    [
      'collectDivisors',
      'const out = []; for (let i = 1; i <= n; i++) if (n % i === 0) out.push(i); return out;',
    ],
    ['findLast', 'let node = n; while (node.next) node = node.next; return node;'],
    ['printFrom', 'for (let i = 0; i < n; i++) console.log(i);'],
    ['checkRow', 'for (let c = 0; c < 9; c++) if (board[n][c]) return false; return true;'],
    ['shuffleUntilSorted', 'while (!isSorted(n)) shuffle(n);'],
    ['drawStars', '\n// Draw the stars\nfor (let i = 0; i < n; i++) canvas(i);'],
  ])('%s', (name, body) => {
    expect(lessonOf(`function f(n) { ${body} }`).helpers.map((each) => each.name)).toEqual([name]);
  });

  test.each(['try', 'delete'])('a helper is never called `%s`', (word) => {
    const { helpers } = lessonOf(
      `function f(q) { while (q.size) { mark(); ${word === 'try' ? 'f(q); unmark();' : 'q.delete();'} } }`,
    );
    expect(helpers).toHaveLength(1);
    expect(helpers[0]?.name).not.toBe(word);
  });
});

describe('where the file shows an assumption to be false, that piece stays exact', () => {
  test.each([
    [
      'ordinary-comparison',
      'an optional parameter',
      'function f(n) { let s = 0; for (let i = 0; i < n; i++) s += i; return s; }\nconsole.log(f(), f(3));',
    ],
    [
      'ordinary-comparison',
      'a read past the end',
      'function f(xs) { let i = 0; while (xs[i] < 5) i++; return i; }\nconsole.log(f([1, 2]));',
    ],
    [
      'numeric-step',
      'a BigInt',
      'function f(n) { let p = 1n; for (let i = n; i !== 0n; i--) p *= i; return p; }\nconsole.log(f(5n));',
    ],
    [
      'steady-collection',
      'a generator left early',
      'function* all() { let n = 0; try { while (n < 1e9) yield n++; } finally { console.log("closed"); } }\nfunction f() { for (const n of all()) if (n > 2) return n; }\nconsole.log(f());',
    ],
    [
      'steady-collection',
      'a set that grows',
      'function f() { const seen = new Set([1]); for (const n of seen) if (n < 4) seen.add(n + 1); return seen.size; }\nconsole.log(f());',
    ],
    [
      'own-keys',
      'a prototype chain',
      'function f() { const o = Object.create({ a: 1 }); for (const key in o) console.log(key); }\nf();',
    ],
    [
      'own-keys',
      'a key deleted on the way',
      'function f(o) { for (const key in o) { console.log(key); delete o.b; } }\nf({ a: 1, b: 2 });',
    ],
    [
      'plain-data',
      'an array that is handed out',
      'let kept;\nfunction f() { const out = []; kept = out; for (let i = 0; i < 3; i++) out.push(i); return out; }\nconsole.log(f() === kept, kept);',
    ],
    [
      'plain-data',
      'an array that a closure sees',
      'function f() { const out = []; const size = () => out.length; for (let i = 0; i < 3; i++) out.push(size()); return out; }\nconsole.log(f());',
    ],
    [
      'plain-data',
      'a push of a pop',
      'function f() { const out = [1, 2]; for (let i = 0; i < 3; i++) out.push(out.push(i)); return out; }\nconsole.log(f());',
    ],
  ])('%s: %s', async (code, _, source) => {
    const { loops } = lessonOf(source);
    expect(loops.at(-1)).toMatchObject({ outcome: 'rewritten' });
    expect(JSON.stringify(loops.at(-1))).not.toContain(code);
    expect(await runProgram(lessonOf(source).code)).toEqual(await runProgram(source));
  });
});

describe('values that respect the assumptions give the same', () => {
  test.each([
    ['a string with an emoji', `${LONG_WORDS}\nconsole.log(longWords("a😀b", 2));`],
    [
      'a set and a map',
      `${LONG_WORDS}\nconsole.log(longWords(new Set(["ab", "c"]), 2), longWords(new Map([[1, 2]]), 2));`,
    ],
    [
      'an array that grows',
      'function f() { const queue = [1]; for (const n of queue) if (n < 4) queue.push(n + 1); return queue; }\nconsole.log(f());',
    ],
    [
      'a count that starts as text',
      'function f(from) { for (let i = from; i != 3; i++) console.log(i); }\nf("1");',
    ],
    [
      'a tally',
      'function f(text) { const counts = {}; for (const c of text) counts[c] = (counts[c] || 0) + 1; return counts; }\nconsole.log(f("abca"));',
    ],
    [
      'a stack',
      'function f(text) { const open = []; for (const c of text) { if (c === "(") open.push(c); else if (open.pop() === undefined) return false; } return open.length === 0; }\nconsole.log(f("(())"), f("())"));',
    ],
    [
      'an answer of 0 from an inner loop',
      'function f(xs) { for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) if (xs[j] === i) return i * j; return -1; }\nconsole.log(f([0]), f([]));',
    ],
    [
      "the outer counter as the inner loop's answer",
      'function f(n) { let i; for (i = n; i >= 0; i--) for (let j = 0; j < 3; j++) if (i + j === 0) return i; return -1; }\nconsole.log(f(2), f(-1));',
    ],
    [
      'a push of a pop after the loop',
      'function f(n) { const out = []; for (let i = 0; i < n; i++) out.push(i); out.push(out.pop() ?? 0); return out; }\nconsole.log(f(3));',
    ],
    [
      'a loop at the top level',
      'let total = 0;\nconst squares = [];\nfor (let i = 0; i < 4; i++) { total += i; squares.push(i * i); }\nconsole.log(total, squares);',
    ],
    [
      'a member that starts as text',
      'function f() { const s = { n: "1" }; for (let i = 0; i < 2; i++) s.n++; return s.n; }\nconsole.log(f());',
    ],
    [
      'an array with holes',
      'function f() { const r = []; r[2] = 1; for (let i = 0; i < 2; i++) r.push(i); return Object.keys(r); }\nconsole.log(f());',
    ],
    [
      'a function that is also a callback',
      'function total(xs) { let t = 0; for (const x of xs) t += x; return t; }\nconsole.log(total([1]), [new Set([3])].map(total));',
    ],
    [
      'the length of a set',
      'const s = new Set([1]); let t = 0;\nfor (let i = 0; i < s.length; i++) t++;\nconsole.log(t);',
    ],
    [
      'a misspelt length',
      'const a = [1]; let t = 0;\nfor (let i = 0; i < a.lenght; i++) t++;\nconsole.log(t);',
    ],
  ])('%s', (_, source) => expectSameRun(source));

  test('statements that share a line in a file without semicolons', () =>
    expectSameRun(
      'function f(a, b) {\n  if (a) { let t = a; a = b; b = t }\n  a = a + 1\n  b = b + 1\n  while (g(a)) h(b)\n  return [a, b]\n}\nconst g = () => false\nconsole.log(f(1, 2))',
    ));

  test('a typed array with a missing element', async () => {
    const source =
      'const tally: number[] = [];\ntally[2] = 5;\nfunction show(all: number[]) { for (const t of all) console.log(t); }\nshow(tally);';
    const { code } = lessonOf(source, { filename: 'a.ts' });
    expect(await runProgram(code, 'a.ts')).toEqual(['undefined', 'undefined', '5']);
  });
});
