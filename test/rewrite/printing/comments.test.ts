import { tokenizer } from 'acorn';
import { describe, expect, test } from 'vitest';
import { runFile } from '../run-file.ts';
import { MODES, rewriteAll } from './rewrite-all.ts';

const PROGRAMS = {
  'a counting loop':
    'function f(n) { let s = 0; for (let i = 0, k = 1; i < n; i++, k += 2) { s += (i + k); } return s; } console.log(f(3));',
  'labels and jumps':
    'function f() { var s = 0; a: for (var i = 0; i < 3; i++) { for (;;) { if (i === 1) continue a; else if (i > 1) break a; s++; break; } } return [s, i]; } console.log(f());',
  'do…while with a switch':
    'function f(n) { do { switch (n) { case 1: continue; case 2: break; default: n -= 1; } console.log(n); } while (!(n-- <= 0)); } f(4);',
  'for…of with try':
    'function f(xs) { let last; for (const { a, b = 2 } of xs) try { if (a) return { a, last }; last = b; } catch (e) { throw e; } finally { console.log(b); } } console.log(f([{}, { a: 1 }]));',
  'for…in as a bare body':
    'var o = { a: 1 }, k; if (o) for (k in o) console.log(k); else while (o) ; console.log(k);',
  'a loop with nothing in it': 'for (let i = 0; i < 2; i++) {} while (false) {} console.log(1);',
  'closures and var':
    'function f() { const fs = []; for (let i = 0; i < 2; i++) { var v = i, [w] = [v]; fs.push(() => ({ i, w })); } return fs.map((g) => g()); } console.log(f());',
};

/** The program with a numbered comment before each token. */
function commentEverywhere(source: string, commentOf: (note: string) => string) {
  const tokens = [...tokenizer(source, { ecmaVersion: 'latest' })].map(({ start, end }) =>
    source.slice(start, end),
  );
  return tokens
    .map((token, at) => {
      const forbidsLineBreak =
        /^(return|throw|break|continue)$/.test(tokens[at - 1] ?? '') ||
        /^(\+\+|--|=>)$/.test(token);
      return (forbidsLineBreak ? `/* NOTE${at} */` : commentOf(`NOTE${at}`)) + ` ${token} `;
    })
    .join('');
}

const notesIn = (text: string) => text.match(/NOTE\d+/g)?.sort();

describe.each(MODES)('%s', (_, options) => {
  describe.each<[string, (note: string) => string]>([
    ['block comments', (note) => `/* ${note} */`],
    ['line comments', (note) => `// ${note}\n`],
    ['comments on lines of their own', (note) => `\n// ${note}\n`],
    ['comments of several lines', (note) => `/*\n * ${note}\n */`],
  ])('%s between all tokens survive once and change nothing', (_, commentOf) => {
    test.each(Object.entries(PROGRAMS))('%s', async (_, program) => {
      const source = commentEverywhere(program, commentOf);
      const code = rewriteAll(source, options);
      expect(notesIn(code)).toEqual(notesIn(source));
      expect(await runFile(code, 'a.js')).toEqual(await runFile(program, 'a.js'));
    });
  });

  describe('a comment stays near the code that it is about', () => {
    const source = `function f(items) {
  let total = 0;
  prepare();
  // about hasMore
  while (hasMore(total)) {
    // about first
    first();
    second(); // about second
    /* about weigh */
    total = weigh(total);
    spacer();
    if (isOdd(total)) {
      // about skip
      skip();
      continue;
    }
    third(/* about argument */ argument);
  }

  // about finish
  finish();
  for (
    let at = begin(); // about begin
    isInside(at); // about isInside
    at = advance(at) // about advance
  ) {
    one();
    two();
    three();
    four();
  }
  return wrap(total); // about wrap
}
`;
    test.each([...source.matchAll(/about (\w+)/g)].map(([, name = '']) => name))('%s', (name) => {
      const lines = rewriteAll(source, options).split('\n');
      const comment = lines.findIndex((line) => new RegExp(`about ${name}\\b`).test(line));
      expect(comment).toBeGreaterThan(0);
      // The helper's own first line may come between a loop's comment and its test.
      const nearby = lines.slice(comment, comment + 3).join('\n');
      expect(nearby).toMatch(new RegExp(`(?<!about )\\b${name}\\b`));
    });
  });
});
