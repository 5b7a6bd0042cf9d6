import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './project.ts';

const FILES = { 'a.js': 'if (a == b + 1) {\r\n  log(a);\r\n}\r\n', 'b.ts': 'let c: number = 1;\n' };

test('search lists each match, and its captures in JSON', () => {
  const { alacarte } = project(FILES);
  const text = alacarte(['search', '.', '--pattern', 'if (_) log($A)']);
  expect(text).toMatchObject({ status: 0, stdout: 'a.js:1:1  if (a == b + 1) { …\n' });
  expect(text.stderr).toContain('Found 1 match in 1 of 2 files.');
  expect(
    alacarte(['search', 'a.js', '--pattern', '$A == $B', '--format', 'json']).json(),
  ).toMatchObject({
    files: [
      { status: 'unchanged', matches: [{ line: 1, column: 5, captures: { A: 'a', B: 'b + 1' } }] },
    ],
  });
});

test.each([
  [['--pattern', '$A == $B', '--rewrite', '$A === $B']],
  [['--rule', '{ id: strict, language: js, rule: { pattern: $A == $B }, fix: $A === $B }']],
])('search %j previews a diff, and --write makes the change', (flags) => {
  const { alacarte, read } = project(FILES);
  expect(alacarte(['search', '.', ...flags]).stdout).toContain('+if (a === b + 1) {');
  expect(read('a.js')).toBe(FILES['a.js']);
  expect(alacarte(['search', '.', ...flags, '--write'])).toMatchObject({ status: 0, stdout: '' });
  expect(read('a.js')).toBe(FILES['a.js'].replace('==', '==='));
});

test('search --rule finds the files of its language', () => {
  const rule = 'id: swap\nlanguage: python\nrule: { pattern: print($A) }\nfix: log($A)\n';
  const { alacarte } = project({ ...FILES, 'c.py': 'print(1)\n', 'rule.yml': rule });
  const result = alacarte(['search', '.', '--rule', 'rule.yml']);
  expect(result.stdout).toContain('-print(1)\n+log(1)\n');
  expect(result.status).toBe(0);
});

test('--pattern points to --rule for another language', () => {
  const result = project({ 'c.py': 'def f(): pass\n' }).alacarte([
    'search',
    'c.py',
    '--pattern',
    'f',
  ]);
  expect(result.stderr).toContain("--rule '{ language: python,");
  expect(result.status).toBe(1);
});

test('--show-pattern prints the tree', () => {
  expect(project().alacarte(['search', '--pattern', 'f($A, ...)', '--show-pattern']).stdout).toBe(
    'CallExpression\n  callee: Identifier f\n  arguments: is this list\n    any node, as $A\n    any run of nodes\n',
  );
});

test.each([
  [['.'], '--pattern or --rule'],
  [['.', '--pattern', 'if ('], 'does not parse'],
  [['.', '--pattern', 'f($A)', '--rewrite', '$B'], 'does not capture'],
  [['.', '--pattern', 'a', '--write'], 'needs --rewrite'],
  [['--pattern', 'a'], 'Name the files'],
])('search %j is wrong usage', (args, message) => {
  const { status, stderr } = project(FILES).alacarte(['search', ...args]);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test.each(['pattern: "if ("', 'outline: "if ("', 'function: { body: { $none: ["if ("] } }'])(
  '%s is a config error',
  (rule) => {
    const { alacarte } = project({ ...FILES, 'alacarte.config.yaml': `forbid:\n  - ${rule}\n` });
    const { status, stderr } = alacarte(['check', '.']);
    expect(stderr).toMatch(/forbid\[0\].*does not parse/);
    expect(status).toBe(2);
  },
);

test('the worked exercise passes its right solutions, and tells what is wrong with the others', () => {
  const exercise = join(import.meta.dirname, '../../examples/sum-digits');
  const check = (folder: string) => project().alacarte(['check', folder], { cwd: exercise });
  expect(check('right')).toMatchObject({ status: 0, stdout: '' });
  const { stdout, stderr } = check('wrong');
  expect(stderr).toContain('0 of 3 files passed');
  expect(stdout).toMatch(/no-base-case.js.*\(function\)/);
  expect(stdout).toContain('Start with the case that needs no recursion');
  expect(stdout).toMatch(/with-loop.js.*\(while-loops\)/);
  expect(stdout).toMatch(/with-strings.js:3:16.*not on its text/);
});
