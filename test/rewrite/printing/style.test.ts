import { describe, expect, test } from 'vitest';
import { runFile } from '../run-file.ts';
import { MODES, rewriteAll } from './rewrite-all.ts';

/** Needs new blocks, new strings and every plain runtime function. */
const SOURCE = `function find(rows) {
  let seen = "";
  outer: for (const row of rows) {
    for (const key in row) {
      if (key === "skip") continue outer;
      if (key === "stop") break outer;
      if (key === "found") return seen;
      seen += key;
    }
    seen += "/";
  }
  return "none";
}
console.log(find([{ a: 1 }, { skip: 1 }, { found: 1 }]), find([{ stop: 1 }]));
`;

describe.each(MODES)('%s output follows the file in', (_, options) => {
  async function rewriteChecked(source: string) {
    const code = rewriteAll(source, options);
    expect(await runFile(code, 'a.js')).toEqual(["'a/' 'none'"]);
    return code;
  }

  test.each(['\n', '\r\n', '\r'])('line ends: %j', async (newline) => {
    const code = await rewriteChecked(SOURCE.replaceAll('\n', newline));
    expect(new Set(code.match(/\r\n?|\n/g))).toEqual(new Set([newline]));
    expect(code.endsWith(newline)).toBe(true);
  });

  test.each([
    ['\t', /^\t*$/],
    ['    ', /^( {4})*$/],
    ['   ', /^( {3})*$/],
  ])('indentation: %j', async (unit, pattern) => {
    const code = await rewriteChecked(SOURCE.replaceAll('  ', unit));
    expect(code.match(/^[ \t]+/gm)?.filter((indent) => !pattern.test(indent))).toEqual([]);
  });

  test.each([
    ['"', "'"],
    ["'", '"'],
  ])('quotes: %s', async (quote, other) => {
    const code = await rewriteChecked(SOURCE.replaceAll('"', quote));
    expect(code.replace(/\/\/.*/g, '')).not.toContain(other);
  });

  test('leaving out semicolons', async () => {
    expect(await rewriteChecked(SOURCE.replaceAll(';', ''))).not.toMatch(/;$/m);
  });

  test('writing semicolons', async () => {
    const statements = (await rewriteChecked(SOURCE)).match(/^ *(return|const|let) .*[^{(\n]$/gm);
    expect(statements?.filter((line) => !line.endsWith(';'))).toEqual([]);
  });

  test.each(['\uFEFF', '#!/usr/bin/env node\n', '\uFEFF#!/usr/bin/env node\n', '// Licence\n\n'])(
    'what stands above a first statement that is a loop: %j',
    (top) => {
      const code = rewriteAll(`${top}for (var i = 0; i < 2; i++) log(i);\n`, options);
      expect(code.startsWith(top)).toBe(true);
      expect(code.slice(top.length)).not.toMatch(/\uFEFF|#!|Licence/);
    },
  );

  test('code that has no loop, however it is laid out', () => {
    const untouched = "const  odd = {a :1,\n\t\t b:'2' } ;  function g( ){return(odd)}\r\n";
    const code = rewriteAll(
      untouched + SOURCE + untouched.replaceAll(/odd|g(?=\()/g, '$&2'),
      options,
    );
    expect(code.startsWith(untouched)).toBe(true);
    expect(code).toContain(untouched.replaceAll(/odd|g(?=\()/g, '$&2'));
  });
});
