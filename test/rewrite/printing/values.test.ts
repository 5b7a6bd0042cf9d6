import { describe, expect, test } from 'vitest';
import { runFile } from '../run-file.ts';
import { MODES, rewriteAll } from './rewrite-all.ts';

/** Expressions whose value depends on their white space. */
const LITERALS = {
  'a template literal': '`a\n    b ${i}\n\n\tc\n  ${`d\n    ${\n    i\n    }`}\n    `',
  'a tagged template': 'String.raw`\n    \\n${i}\n    `',
  'a continued string': '"a\\\n    b\\\n" + i',
  'a string like a placeholder': '"$0 $1 $& $$" + i',
  'a JSX attribute': '<a title="one\n    two" id={i} />',
  'JSX text': '<p>  one <b>two</b> {i} three\n      four&nbsp;\n    <i /> <i />\n    </p>',
  'JSX text of a no-break space': '<p>\n    \u00a0\n    {i}</p>',
};

/** Bodies of a function. Each prints something that a lost semicolon or parenthesis would change. */
const STATEMENTS = {
  'statements that start with a bracket': `let a = 0, b = 1
  for (let i = 0; i < 3; i++) {
    console.log(a)
    ;[a, b] = [b, a + b]
    ;(() => console.log(i))()
    ;\`x\`.split('').forEach((x) => console.log(x))
  }
  ;[a, b].forEach((x) => console.log(x))`,
  'a comment between a semicolon and its bracket': `let a = 0, b = 1
  for (let i = 0; i < 3; i++) {
    var c = b
    ;/* swap */[a, b] = [c, a + b]
  }
  while (a < 9) a++
  ;/* show */[a, b].forEach((x) => console.log(x))`,
  'a bracket straight after a loop': `let n = 0
  console.log(n)
  while (n < 2) { n++ }
  [n].forEach((x) => console.log(x))
  do n++; while (n < 4) (console.log)(n)`,
  'an update that starts with a bracket': `let a = 0, b = 1
  const read = () => a + b
  for (; a < 5; [a, b] = [b, a + b]) console.log(read())
  for ([a] = [0]; a < 2; ({ a } = { a: a + 1 })) { console.log(read()) }`,
  'var that becomes an assignment': `console.log(0)
  for (let i = 0; i < 2; i++) {
    console.log(i)
    var [a] = [i]
    var { b } = { b: i }
  }
  console.log(a, b)`,
  'parts of a head that look like declarations':
    'let i = 0; for (function () { console.log(1); }(); i < 2; { a: i++ }.a) console.log(i);',
  'a returned sequence on several lines':
    'function g() { for (const x of [1]) { if (x) return (\n x,\n x + 1\n); } console.log(0); } console.log(g());',
  'a negated `as`': 'let n: unknown = 2; do console.log(n); while ((n = +n! - 1) as number);',
  'a negated `satisfies`':
    'let n = 2; while (n > 0 satisfies number) n--; while (n satisfies number) n--; console.log(n);',
  'loose operators in a test and an update':
    'let a: number | null = null, n = 9; for (let i = 0; a ?? i < 2; n -= i - 1, i++) n *= i + 2; console.log(n);',
  'a dangling else':
    'for (const on of [true, false]) if (on) while (true) if (on) break; else continue; else console.log(on);',
};

describe.each(MODES)('%s', (_, options) => {
  async function expectSameOutput(source: string, filename: string) {
    const before = await runFile(source, filename);
    expect(before).not.toEqual([]);
    expect(await runFile(rewriteAll(source, { ...options, filename }), filename)).toEqual(before);
  }

  describe.each(['\n', '\r\n'])('with the line end %j', (newline) => {
    test.each(Object.entries(LITERALS))('%s keeps its value at any depth', async (_, literal) => {
      const source = `const element = (...parts) => parts;
function f() {
  let last = null;
  for (let i = 0; i < 2; i++) {
    console.log(${literal});
    for (const once of [1]) if (once) last = ${literal};
  }
  const i = 5;
  return [last, ${literal}];
}
console.log(f());
`;
      await expectSameOutput(source.replaceAll('\n', newline), 'a.jsx');
    });
  });

  test.each(Object.entries(STATEMENTS))('%s', async (name, body) => {
    const filename = /`|loose/.test(name) ? 'a.ts' : 'a.js';
    await expectSameOutput(`function f() {\n  ${body}\n}\nf()\n`, filename);
  });
});
