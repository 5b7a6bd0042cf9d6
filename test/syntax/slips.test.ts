import { expect, test, vi } from 'vitest';
import { parse } from '../../src/syntax/parse.ts';
import { lazySyntaxError, SourceError } from '../../src/syntax/source-error.ts';

function errorIn(text: string, filename = 'a.js'): string {
  try {
    parse(text, { filename });
  } catch (error) {
    if (error instanceof SourceError && error.code === 'syntax-error')
      return `${error.line}:${error.column} ${error.message}`;
  }
  return 'no syntax error';
}

test.each([
  ['function f() {\n  if (a) {\n    g();\n  h();\n}\n', '2:10', 'Type `}` after line 3'],
  ['function f() {\r\n\tif (a) {\r\n\t\tg();\r\n}\r\n', '2:9', 'Type `}` after line 3'],
  ['function f() {\n  for (;;) {\n    g();\n', '2:12', '`{` is never closed'],
  ['xs.map((x) => {\n  g(x);\n\nh();', '1:15', 'Type `})` after line 2'],
  ['if (f(a) {\n}', '1:4', '`(` is never closed'],
  ['function f() {\n  g();\n  }\n  h();\n}', '3:3', 'one too many'],
  ['function f() {\n  if (a)\n    g();\n  }\n}', '2:9', '`{` is missing'],
  ['x = [1, 2);', '1:10', 'Type `]` instead'],
  ["f('a, 'b');", '1:3', 'string is never closed'],
  ["f('it's');", '1:6', "Type `\\'`"],
  ['f(`a);\ng(`b`);', '1:3', 'template is never closed'],
  ['f(`${a`);', '1:4', '`${` is never closed'],
  ['/* a\nfunction f() {\n  /* b */\n}', '1:1', 'Type `*/`'],
  ['x = {\n  a: 1\n  b: 2\n};', '2:7', 'comma is missing'],
  ["it('a' () => {});", '1:7', 'comma is missing'],
  ['def f(x):\n    if x > 0:\n        return 1', '1:1', 'Type `function f(x) {`'],
  ['if (a) {\n}\nelseif (b)\n{\n}\nelse {}', '3:1', 'Type `else if`'],
  ['function f(n) {\n  return f(n // 10);\n}', '2:14', 'type `Math.floor(a / b)`'],
  ['f(g(n), // calls g (twice)\n  2;', '1:2', '`(` is never closed'],
  ['if (a and not b) {}', '1:7', 'Type `&&`'],
  ["# it's one\n# two\nf();", '1:1', 'Type `//`'],
  ['if x > 0 {\n}', '1:1', 'Type `if (x > 0) {`'],
  ['for x in xs:\n  f(x)', '1:1', 'Type `for (const x of xs) {`'],
  ['try {\n} except {\n}', '2:3', 'Type `catch'],
  ['int x = 1;', '1:1', 'Type `let x`'],
  ['public static int f(int a) {}', '1:1', 'Type `function f(…)`'],
  ['function f(int a, int b) {}', '1:12', 'without `int`'],
  ['for (int x : xs) {}', '1:1', 'for (const x of'],
  ['for (let i = 0, i < n, i++) {}', '1:1', 'not commas'],
  ['whiel (a) {}', '1:1', 'Type `while`'],
  ['try {\n} Catch (e) {\n}', '2:3', 'Type `catch`'],
  ['f((x) -> x);', '1:7', 'Type `=>`'],
  ['if (a) {\n} else (b) {\n}', '2:3', 'takes no test'],
  ['if (a) {\n};\nelse {}', '2:2', 'This `;`'],
  ['let new = 1;', '1:5', 'reserved word'],
  ['<<<<<<< HEAD\nlet a;\n=======\nlet a;\n>>>>>>> main', '1:1', 'merge conflict'],
  ['let static = 1;\nexport {};', '1:5', 'reserved word'],
  ['f(% 2);', '1:3', 'value is missing'],
  // No mend is confirmed for these.
  ['let a = 1;\nlet a = 2;', '2:5', 'already been declared'],
  ['const a;', '1:8', 'needs a value'],
  ['Here is my essay on loops.', '1:5', 'Look for a slip'],
])('%j is explained at %s', (text, place, advice) => {
  const error = errorIn(text);
  expect(error).toContain(advice);
  expect(error.split(' ')[0]).toBe(place);
});

test.each([
  ['a.ts', 'interface A {\n  a: number;\n\nconst x = 1;', /^1:13 .*after line 2/],
  ['a.jsx', 'x = (\n  <div>\n    <br>\n  </div>\n);', /^3:5 .*`\/>`/],
  ['a.html', '<p>\n<script>\nif (a) {\n  g();\n</script>', /^3:8 .*after line 4/],
])('a slip is found in %s', (filename, text, expected) => {
  expect(errorIn(text, filename)).toMatch(expected);
});

test('a file too large to parse again keeps the position of the parser', () => {
  expect(errorIn(`/*${' '.repeat(2_000_000)}*/\nif (a {}`)).toMatch(/^2:7 `{` was not expected/);
});

test('the cause is looked for once, and only when it is asked for', () => {
  const explain = vi.fn(() => ({ message: 'Why.', line: 2, column: 3 }));
  const error = lazySyntaxError('', explain);
  expect(error.code).toBe('syntax-error');
  expect(explain).not.toHaveBeenCalled();
  expect(error.toJSON()).toEqual({ code: 'syntax-error', message: 'Why.', line: 2, column: 3 });
  expect(explain).toHaveBeenCalledOnce();
});
