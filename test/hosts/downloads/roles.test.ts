import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codeInText } from '../../../src/grading/intake/code-in-text.ts';
import { libraryIn } from '../../../src/grading/intake/libraries.ts';
import { typedTextOf } from '../../../src/grading/intake/online-text.ts';
import type { Files } from '../../workspace.ts';
import { handInOf, inBrief, POWER } from './opened.ts';

const SUM = 'const sum = (a, b) => a + b;\n';
const MANY = Array.from({ length: 400 }, (_, n) => `function f${n}(a) { return a + ${n}; }`);

test.each<[Files, string[]]>([
  [{ 'a.js': ' \n', 'b.js': '// To do' }, ['a.js is empty', 'b.js holds only comments']],
  [{ 'a.html': '<p>Hi</p>' }, ['a.html is a page with no script']],
  [{ 'a.py': 'x = 1' }, ['a.py is not JavaScript or TypeScript']],
  [{ 'a.js': '%PDF-1.4' }, ['binary a.js']],
  [{ power: POWER }, ['own power.js']],
  [{ 'a.txt': Buffer.from(`\uFEFF${POWER}`, 'utf16le') }, ['own a.js']],
  [{ 'a.txt': POWER.slice(0, -3) }, ['own a.js']],
  [{ 'README.txt': POWER }, ['README.txt is not JavaScript or TypeScript']],
  [{ 'a.js': POWER, 'b.txt': SUM }, ['own a.js', 'own b.js']],
  [{ 'a.js': POWER, 'b.txt': "Sorry I'm late" }, ['own a.js', 'b.txt holds no code']],
  [
    { 'a.js': POWER, 'b.txt': 'function f( {', 'c.txt': POWER },
    [
      'own a.js',
      'b.txt is text that does not parse as code',
      'c.txt is text that adds no function to the other files',
    ],
  ],
  [
    { 'a.js': POWER, 'a.test.js': 'test("a", f);', 'jest.config.js': 'f();' },
    ['own a.js', 'a.test.js is a test file', "jest.config.js is a tool's config"],
  ],
  [{ 'test.js': `${POWER}assert(power(1, 1));` }, ['own test.js']],
  [{ 'x/y/src/a.js': POWER, 'notes.md': '' }, ['own src/a.js']],
  [{ 'x/a.js': 'require("../b.dat");', 'b.dat': SUM }, ['own x/a.js']],
])('%j', async (files, expected) => {
  expect(inBrief(await handInOf(files))).toEqual(expected);
});

test.each<[Files, string[]]>([
  [{ 'x/src/power.js': POWER }, ['own src/power.js', 'starter src/given.js']],
  [
    { 'power.js': POWER, 'b.js': 'f();' },
    ['own src/b.js', 'own src/power.js', 'starter src/given.js'],
  ],
  [
    { 'src/power.js': '\uFEFFfunction power() {}  \r\n\r\n' },
    ['starter src/power.js', 'starter src/given.js', 'src/power.js is a starter file, unchanged'],
  ],
])('%j lines up with the starter', async (files, expected) => {
  const starter = [
    { path: 'src/power.js', text: 'function power() {}\n' },
    { path: 'src/given.js', text: SUM },
  ];
  expect(inBrief(await handInOf(files, { starter }))).toEqual(expected);
});

test("an ignored file can still be loaded, and the hand-in's package.json gives the type", async () => {
  const files = { 'x/a.js': POWER, 'x/old/a.js': SUM, 'x/package.json': '{"type":"module"}' };
  const handIn = await handInOf(files, { ignores: (path) => path.startsWith('old/') });
  expect(handIn.files).toMatchObject([
    { path: 'a.js', role: 'own', packageType: 'module' },
    { path: 'old/a.js', role: 'spare' },
    { path: 'package.json', role: 'spare' },
  ]);
});

test.each([
  `<p>function power(b, e) {</p>\n<p>&nbsp; return e &lt; 1 ? 1 : b * power(b, e - 1);</p><p>}</p>`,
  `My answer (sorry, it's late):<br>\n${POWER.replaceAll('\n', '<br />\n')}Thanks; bye!`,
  `<p>power(2, 3) gives 8.</p><pre><code>${POWER}</code></pre><pre>8</pre>`,
  `<p>Solution:</p><p>${POWER}</p><p>Thanks, Ann</p>`,
  `<p>${POWER}</p><p>power(2, 3) gives 8.</p>`,
  `<div>${POWER.replace(' - ', ' – ')}</div>`,
])('the code is found in %j', (html) => {
  expect(codeInText(typedTextOf(html))).toEqual({ text: POWER, extension: 'js', parses: true });
});

test('curly quotes are straightened only where the code needs it', () => {
  expect(codeInText('console.log(“hi”);')?.text).toBe('console.log("hi");');
  expect(codeInText('console.log("“hi”");')?.text).toBe('console.log("“hi”");');
});

test('the lines of a template are not taken for prose', () => {
  const code = 'const f = () => `\nDear all\n`;\n';
  expect(codeInText(`Here is mine.\n${code}`)?.text).toBe(code);
});

test('a mistake inside the code is not taken for prose', () => {
  expect(codeInText('function f() {\n  and then it returns\n}')?.parses).toBe(false);
});

test.each([
  'sorry',
  'I could not get the function (power) to work; let me know.',
  'To try it, open a console\nand type this:\nconsole.log(power(2, 3));',
])('%j is no code', (text) => {
  expect(codeInText(text)).toBeUndefined();
});

test.each([
  'pako/dist/pako.js',
  'pako/dist/pako.min.js',
  'esquery/dist/esquery.min.js',
  'acorn/dist/acorn.mjs',
])('%s is a library under any name', (path) => {
  const text = readFileSync(`node_modules/${path}`, 'utf8');
  expect(libraryIn({ path: 'mine.js', text })).toBe('a library');
});

test.each([
  ['x.min.js', POWER.replaceAll('\n', '')],
  ['p5.js', POWER],
  ['sketch.js', `// Made with p5.js v1.9.0. Copyright Ann.\n${POWER}`],
  ['game.js', `/* Copyright Ann. MIT licence. Uses p5.js 1.9.0 */\n${MANY.join('\n')}`],
  ['both.js', `${MANY.join('\n')}\nif (typeof exports !== 'undefined') exports.f1 = f1;`],
  ['data.js', `const xs = [${'1,'.repeat(50_000)}];`],
])("%s is the student's own", (path, text) => {
  expect(libraryIn({ path, text })).toBeUndefined();
});

test("the teacher's solution is graded alone, and never as a part of a student's folder", async () => {
  const isExempt = (path: string) => /(?:solution\.js|course\.yaml)$/.test(path);
  const briefOf = async (files: Files) => inBrief(await handInOf(files, { isExempt }));
  expect(await briefOf({ 'solution.js': POWER })).toEqual(['own solution.js']);
  expect(await briefOf({ 'solution.js': POWER, 'a.js': '' })).toEqual(['a.js is empty']);
  expect(await briefOf({ 'solution.js': POWER, 'course.yaml': '' })).not.toContain(
    'own solution.js',
  );
});
