import { expect, test } from 'vitest';
import type { Grade } from '../../src/grading/grades.ts';
import { project } from './project.ts';

const CONFIG = 'alacarte.config.yaml';
const RULES = `forbid: [{ expect: UsesWhile }, { smell: HasRedundantIf }]
require: [{ edl: declares \`total\` }]
`;
const JS = 'function total(xs) { return xs.length; }';
const GOOD = 'def total(xs):\n    return sum(xs)\n';
const LOOPS = 'def total(xs):\n    while xs:\n        xs.pop()\n';
const PRELOAD = { env: { NODE_OPTIONS: '--require ./preload.cjs' } };
const NO_GRAMMAR = `const Module = require('module'), find = Module._resolveFilename;
  Module._resolveFilename = (name, ...rest) => find(name.replace('sitter-python', 'absent'), ...rest);`;

interface Entry {
  path: string;
  status: string;
  violations: { line: number; column: number }[];
  error?: { code: string; message: string };
}

function check(files: Record<string, string>, args = ['.'], options = {}) {
  const result = project(files).alacarte(['check', ...args, '--format', 'json'], options);
  const entries = (result.json() as { files: Entry[] }).files;
  return Object.fromEntries(entries.map((entry) => [entry.path, entry]));
}

function grade(files: Record<string, string>, options = {}) {
  const result = project(files).alacarte(['grade', 'class', '--format', 'json'], options);
  const grades = (result.json() as { submissions: Grade[] }).submissions;
  return Object.fromEntries(grades.map((each) => [each.id, each]));
}

test('check finds each language by its extension, and gives positions', () => {
  const files = {
    'a.py': LOOPS,
    'b.pl': 'total([], 0).',
    'c.c': 'int total() {\n  while (1) {}\n}',
    'd.py': 'def total():\n  a\n    b',
    'e.js': JS,
  };
  expect(check({ [CONFIG]: RULES, ...files })).toMatchObject({
    'a.py': { status: 'invalid', violations: [{ line: 2, column: 5 }] },
    'b.pl': { status: 'valid' },
    'c.c': { status: 'invalid', violations: [{ line: 2, column: 3 }] },
    'd.py': { error: { code: 'syntax-error', line: 3 } },
    'e.js': { status: 'valid' },
  });
});

test('files are one program with --together, and `in` follows their calls', () => {
  const files = {
    [CONFIG]: 'forbid: [{ expect: UsesWhile, in: main }]',
    'a.py': 'def main():\n    total([])\n',
    'b.py': `${LOOPS}def spare():\n    while True: pass\n`,
  };
  expect(check(files, ['.', '--together'])).toMatchObject({
    'a.py': { status: 'valid' },
    'b.py': { violations: [{ line: 2 }] },
  });
});

test('a file that JavaScript loads is JavaScript, whatever its name', () => {
  const files = { [CONFIG]: 'forbid: [{ expect: UsesPrint }]', 'a.js': "require('./b.py');" };
  const verdicts = check({ ...files, 'b.py': 'console.log(1)' }, ['.', '--together']);
  expect(verdicts['b.py']?.status).toBe('invalid');
});

test('a JavaScript course passes over a stray file, unless it is named', () => {
  const files = { [CONFIG]: `${RULES}level: full`, 'a.js': JS, 'b.py': LOOPS };
  expect(Object.keys(check(files))).toEqual(['a.js']);
  expect(check(files, ['b.py'])['b.py']?.status).toBe('invalid');
});

test('an entry with a language is for that one alone', () => {
  const config = 'level: full\nforbid: [{ expect: UsesPrint, language: python2 }]';
  const files = { [CONFIG]: config, 'a.js': 'console.log(1);', 'b.py': 'print 1', 'c.c': '?' };
  const verdicts = Object.values(check(files)).map(({ path, status }) => `${path} ${status}`);
  expect(verdicts).toEqual(['a.js valid', 'b.py invalid']);
});

test('grade and report judge other languages, but not beside JavaScript', () => {
  const files = {
    [CONFIG]: RULES,
    ...{ 'class/a/sum.py': GOOD, 'class/b/sum.py': LOOPS },
    ...{ 'class/c/sum.js': JS, 'class/c/notes.py': LOOPS },
  };
  expect(grade(files)).toMatchObject({
    a: { status: 'graded', score: 3 },
    b: { status: 'graded', score: 2 },
    c: { status: 'graded', score: 3, leftOut: [{ path: 'notes.py' }] },
  });
  expect(project(files).alacarte(['report', 'class', '--output', 'a.html']).stderr).toContain(
    '2 of 3 submissions passed',
  );
});

test('tests are unjudged in another language', () => {
  const config = `${RULES}tests: [{ call: "total([])", gives: 0 }]`;
  const { a } = grade({ [CONFIG]: config, 'class/a/sum.py': GOOD });
  expect(a?.status).toBe('needs-review');
  expect(a?.reason).toContain('Tests run for JavaScript');
});

test('a missing grammar is named with its install command, and costs no points', () => {
  const files = { [CONFIG]: RULES, 'preload.cjs': NO_GRAMMAR, 'class/a/sum.py': GOOD };
  const command = 'npm install --save-dev tree-sitter-python';
  expect(check(files, ['class'], PRELOAD)['class/a/sum.py']?.error?.message).toContain(command);
  const { a } = grade(files, PRELOAD);
  expect(a?.status).toBe('needs-review');
  expect(a?.reason).toContain(command);
});

test('a run on JavaScript alone loads no translator and no parser', () => {
  const { alacarte, read } = project({
    [CONFIG]: RULES,
    'a.js': JS,
    'a.py': GOOD,
    'preload.cjs': `process.on('exit', () =>
      require('fs').writeFileSync('loaded', Object.keys(require.cache).join('\\n')));`,
  });
  alacarte(['check', 'a.js'], PRELOAD);
  expect(read('loaded')).not.toMatch(/languages|translat|tree-sitter/);
  alacarte(['check', 'a.py'], PRELOAD);
  expect(
    read('loaded')
      .match(/\w+(?=.translate\.js)/g)
      ?.sort(),
  ).toEqual(['engines', 'python']);
});
