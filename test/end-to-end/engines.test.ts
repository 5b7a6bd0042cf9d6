import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { BUILT, project } from './project.ts';

const CLASS = {
  'alacarte.config.yaml': `
forbid:
  - var
  - astGrep: { language: python, pattern: print($$$) }
  - { query: (while_statement), language: python, name: no-while, category: loops, priority: 1 }
require:
  - { query: (function_definition), language: python }`,
  'class/broken.py': 'def f(:\n  pass\n',
  'class/good.js': 'const a = 1;\n',
  'class/good.py': 'def f():\n  return 1\n',
  'class/loud.py': 'def f():\n  while True:\n    print(1)\n',
};

test('a folder is checked in each language that the config names', () => {
  const { alacarte } = project({ ...CLASS, 'sgconfig.yml': 'ruleDirs: [', '.ignore': '*' });
  const { status, json } = alacarte(['check', 'class', '--format', 'json']);
  expect(status).toBe(1);
  expect(json()).toMatchObject({
    files: [
      { path: 'class/broken.py', error: { code: 'syntax-error', line: 1 } },
      { path: 'class/good.js', status: 'valid' },
      { path: 'class/good.py', status: 'valid' },
      {
        violations: [
          { rule: 'no-while', line: 2, category: 'loops', priority: 1 },
          { rule: 'astGrep', line: 3 },
        ],
      },
    ],
  });
  expect(alacarte(['check', 'class/loud.py']).stdout).toContain(
    'class/loud.py: no-while (loops, priority 1) matched 1 time.',
  );
});

test('a wrong rule exits 2, though no file is in its language', () => {
  const { alacarte } = project({
    'alacarte.config.yaml': 'forbid: [var, { query: (lop), language: python }]',
    'a.js': '',
  });
  expect(alacarte(['check', 'a.js'])).toMatchObject({ status: 2, stdout: '' });
});

test('a JS config gives a query a function', () => {
  const { alacarte } = project({
    'alacarte.config.js': `export default {
      forbid: [{ query: '(identifier) @a', language: 'python', filter: (a) => a.text.length < 2 }],
    };`,
    'short.py': 'a = 1',
    'long.py': 'age = 1',
  });
  expect(['short.py', 'long.py'].map((file) => alacarte(['check', file]).status)).toEqual([1, 0]);
});

test.each([
  ['astGrep: { kind: number }', '@ast-grep/cli'],
  ['query: (number)', 'web-tree-sitter'],
])('without its package, %s names the install command', (entry, name) => {
  const { path, run } = project({ 'alacarte.config.yaml': `forbid: [${entry}]`, 'a.js': '1' });
  cpSync(join(BUILT, 'dist'), path('dist'), { recursive: true });
  mkdirSync(path('node_modules'));
  symlinkSync(resolve('node_modules/yaml'), path('node_modules/yaml'), 'junction');
  const { status, stderr } = run(process.execPath, [manifest.bin.alacarte, 'check', 'a.js']);
  expect(status).toBe(2);
  expect(stderr).toContain(`npm install --save-dev ${name}`);
});
