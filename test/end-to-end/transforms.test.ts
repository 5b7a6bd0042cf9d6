import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../../scripts/build-package.ts';
import { minimalFeatureSet, rewriteLoops } from '../../src/index.ts';
import { AWAITING, BROKEN, SUM } from '../programs.ts';
import { workspace, type Files } from '../workspace.ts';
import { BUILT } from './project.ts';

const JSCODESHIFT = join(CHECKOUT, 'node_modules/jscodeshift/bin/jscodeshift.js');
const built = (name: string) => ['--no-babel', '-t', join(BUILT, `transforms/${name}.js`)];
const source = (name: string) => ['-t', join(CHECKOUT, `transforms/${name}.ts`)];

function jscodeshift(transform: string[], files: Files, ...flags: string[]) {
  const folder = workspace(files);
  const args = [JSCODESHIFT, ...transform, '--cpus=1', '.', ...flags];
  return { ...folder, ...folder.run(process.execPath, args, { env: { NO_COLOR: '1' } }) };
}

test.each([
  ['source', source],
  ['built', built],
])('the %s transform rewrites, and picks the parser by file name', (_, locate) => {
  const typed = `${SUM.replace('(n)', '(n: number): number')}const two = <number>sum(2);\n`;
  const files = { 'a.js': SUM, 'b.ts': typed };
  const { read, stdout } = jscodeshift(locate('loops-to-recursion'), files, '--parser=flow');
  expect(stdout).toContain('2 ok');
  expect(read('a.js')).toBe(rewriteLoops(SUM, { filename: 'a.js' }).code);
  expect(read('b.ts')).toBe(rewriteLoops(typed, { filename: 'b.ts' }).code);
});

test('--dry --print shows the result, the skipped loops and the errors', () => {
  const files = { 'a.js': SUM, 'b.js': AWAITING, 'c.js': BROKEN };
  const { read, stdout } = jscodeshift(built('loops-to-recursion'), files, '--dry', '--print');
  expect(read('a.js')).toBe(SUM);
  expect(stdout).toContain(rewriteLoops(SUM, { filename: 'a.js' }).code);
  expect(stdout).toMatch(/REP +b\.js 3:9 .*\(await-in-loop\)/);
  expect(stdout).toContain('skipped: await-in-loop: 1');
  expect(stdout).toMatch(/c\.js:2:13 .*\n> 2 \| const two = ;/);
});

test.each([
  ['while-to-recursion', ['do-while', 'for', 'for-of', 'for-in']],
  ['do-while-to-recursion', ['while', 'for', 'for-of', 'for-in']],
  ['for-to-recursion', ['while', 'do-while']],
])('%s leaves %j', (name, left) => {
  const text = `function all(f, xs) {
  while (f()) f();
  do f(); while (f());
  for (let i = 0; i < 2; i++) f(i);
  for (const x of xs) f(x);
  for (const key in xs) f(key);
}\n`;
  const { read } = jscodeshift(built(name), { 'a.js': text });
  expect(rewriteLoops(read('a.js')).loops.map(({ kind }) => kind)).toEqual(left);
});

test.each([
  ['source', source],
  ['built', built],
])('the %s required-features reports and changes nothing', (_, locate) => {
  const { read, stdout } = jscodeshift(locate('required-features'), { 'a.js': SUM });
  const names = minimalFeatureSet(SUM).features ?? [];
  expect(names).toContain('functions');
  expect(stdout).toContain(`a.js ${names.join(', ')}\n`);
  expect(read('a.js')).toBe(SUM);
});

test("a misspelt flag gets a warning, and jscodeshift's own get none", () => {
  const own = ['--no-babel', '--run-in-band', '--dry', '--ignore-pattern=x', '--fail-on-error'];
  const flags = [...own, '--unsafe=true', '--stacksafe=true'];
  const files = { 'a.js': SUM, 'b.js': SUM };
  const { stderr } = jscodeshift(built('loops-to-recursion'), files, ...flags);
  expect(stderr.match(/There is no option.*/g)).toEqual([
    'There is no option "stacksafe". The nearest is "stackSafe".',
  ]);
});
