import { expect, test } from 'vitest';
import { blacklist, rewriteLoops, rules } from '../../src/index.ts';

const LOOP = 'function f(n) { let s = 0; for (let i = 0; i < n; i++) s += i; return s; }';

test.each([
  ['a.ts', "import defer * as ns from './x.js';"],
  ['a.js', "import defer * as ns from './x.js'; import.defer('y');"],
  ['a.mjs', "import source module from './x.wasm'; import.source('y');"],
  ['a.js', "import defer from 'a'; import source from 'b';"],
  ['a.cjs', 'using r = { [Symbol.dispose]() {} };'],
  ['a.cjs', 'if (new.target) return;'],
  ['a.js', 'using r = open(); with (r) 010;'],
  ['a.cts', 'using r: R = open();'],
  ['lab.d.final.ts', 'const a: number = 1;'],
])('%s may hold %s', (filename, start) => {
  const { code, loops } = rewriteLoops(`${start}\n${LOOP}`, { filename });
  expect(loops).toMatchObject([{ outcome: 'rewritten' }]);
  expect(code.split('\n')[0]).toBe(start);
});

test.each(['styles.d.css.ts', 'a.d.ts', 'data.d.json.ts'])(
  '%s is a declaration file',
  (filename) => {
    const text = 'export const x: number; declare const y: string; export default y;';
    expect(blacklist([rules.var]).check(text, { filename }).status).toBe('valid');
  },
);
