import { expect, test } from 'vitest';
import { project } from './project.ts';

const COUNT = 'export function count(n) { while (n > 0) console.log((n -= 1)); }\n';

test('verify prints a difference with its input, and exits with 1', () => {
  const { alacarte } = project({
    'before.js': 'function double(n) { return n * 2; }',
    'after.js': 'function double(n) { return n >= 7 ? 0 : n * 2; }',
  });
  expect(alacarte(['verify', 'before.js', 'after.js'])).toMatchObject({
    status: 1,
    stdout: `before.js:1:1  double: different (seed 1)
  input:  double(7)
  before: double returns 14
  after:  double returns 0
`,
  });
});

test('verify tells a wrong path from a file that does not parse', () => {
  const { alacarte } = project({ 'a.js': COUNT, 'broken.js': 'function (' });
  expect(alacarte(['verify', 'a.js', 'none.js']).status).toBe(2);
  expect(alacarte(['verify', 'a.js', '.']).status).toBe(2);
  const { status, stderr } = alacarte(['verify', 'a.js', 'broken.js']);
  expect(status).toBe(1);
  expect(stderr).toContain('broken.js:1:');
});

test('rewrite --verify writes every file but the one that differs', () => {
  const files = {
    'a.js': `import './b.js';\n${COUNT}`,
    'b.js': '',
    'c.js': `import 'node:fs';\n${COUNT}`,
    // The promise that this walks an array is false.
    'd.js': 'function f(xs) { for (const x of xs) console.log(x); }\nf(new Set([1]));\n',
  };
  const { alacarte, read } = project(files);
  const { status, json } = alacarte([
    'rewrite',
    '.',
    '--verify',
    '--write',
    '--assume=arrays',
    '--format=json',
  ]);
  expect(status).toBe(1);
  expect(json()).toMatchObject({
    files: [
      { status: 'changed', verification: { verdict: 'same' } },
      { status: 'unchanged' },
      { status: 'changed', verification: { verdict: 'inconclusive' } },
      { status: 'unchanged', verification: { verdict: 'different' } },
    ],
  });
  expect(Object.entries(files).map(([name, text]) => read(name) === text)).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

test.runIf(process.platform === 'linux')('a sandbox that cannot start is one line', () => {
  const { shell } = project({ 'a.js': COUNT });
  const limited = (command: string) => shell(`ulimit -v 4000000; "$0" "$1" ${command}`);
  const line = /^a\.js:1:1 {2}\(top level\): inconclusive\. The sandbox cannot start: .*\n/;
  const verified = limited('verify a.js a.js');
  expect(verified).toMatchObject({ status: 0, stderr: '' });
  expect(verified.stdout.replace(line, 'the line')).toBe('the line');
  const rewritten = limited('rewrite --verify a.js');
  expect(rewritten.status).toBe(0);
  expect(rewritten.stderr).toMatch(line);
});
