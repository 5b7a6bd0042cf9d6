import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../../scripts/build-package.ts';
import { minimalFeatureSet, rewriteLoops } from '../../src/index.ts';
import { AWAITING, BROKEN, SUM } from '../programs.ts';
import { blocksOf } from '../manual.ts';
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

test('the transforms take the style, and report what it assumes', () => {
  const { read, stdout } = jscodeshift(
    built('loops-to-recursion'),
    { 'a.js': SUM },
    '--style=lesson',
  );
  const { code, loops } = rewriteLoops(SUM, { filename: 'a.js', style: 'lesson' });
  const assumed = loops.flatMap((loop) => ('assumptions' in loop && loop.assumptions) || []);
  expect(read('a.js')).toBe(code);
  expect(stdout.match(/Assumed for 1 loop/g)).toHaveLength(assumed.length);
});

/** A teacher's folder, with the package and jscodeshift's types installed. */
function installed(files: Files) {
  const folder = workspace(files);
  mkdirSync(folder.path('node_modules'));
  symlinkSync(BUILT, folder.path('node_modules/features-a-la-carte'), 'junction');
  symlinkSync(
    join(CHECKOUT, 'node_modules/@types'),
    folder.path('node_modules/@types'),
    'junction',
  );
  return folder;
}

test.each(['babel', 'babylon', 'flow', 'ts', 'tsx'])(
  "the documented use of the plugin runs under jscodeshift's command, with %s",
  (parser) => {
    const transform = blocksOf('docs/transforms.md').find((b) => b.language === 'js')?.text ?? '';
    const other = SUM.replace('sum', 'other').replace('n > 0', 'n !== 0');
    const files = { 'countdowns.cjs': transform, 'src/a.js': SUM + other, 'src/b.js': SUM };
    const { run, read } = installed(files);
    const args = ['--no-babel', '-t', 'countdowns.cjs', 'src', '--cpus=1', `--parser=${parser}`];
    const { stdout } = run(process.execPath, [JSCODESHIFT, ...args], { env: { NO_COLOR: '1' } });
    const { code } = rewriteLoops(SUM, { filename: 'a.js', style: 'lesson' });
    expect(stdout).toContain('2 ok');
    expect([read('src/a.js'), read('src/b.js')]).toEqual([code + other, code]);
    expect(stdout).toContain(`b.js needs ${minimalFeatureSet(code).features?.join(', ')}\n`);
  },
);

test("the plugin's types hold for import and require", () => {
  const use = `import type { API } from 'jscodeshift';
import plugin from 'features-a-la-carte/jscodeshift';
export function transform(source: string, { j }: API): string[] | null {
  j.use(plugin);
  // @ts-expect-error: fails if the types have decayed to any
  j(source).toRecursion({ style: 'slide' });
  return j(source).find(j.WhileStatement).toRecursion({ style: 'lesson' }).requiredFeatures().features;
}\n`;
  const { run } = installed({ 'use.mts': use, 'use.cts': use });
  const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', '--types', 'node'];
  expect(run(process.execPath, [tsc, ...flags, 'use.mts', 'use.cts'])).toMatchObject({
    status: 0,
    stdout: '',
  });
});
