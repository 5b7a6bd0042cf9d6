import { ESLint } from 'eslint';
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import alacarte from '../../../src/hosts/eslint/index.ts';
import { packageTypeFor } from '../../../src/hosts/files/package-type.ts';
import { findPattern, minimalFeatureSet, rewriteLoops } from '../../../src/index.ts';
import { createCourse, readSource } from '../../../src/node.ts';
import loopsToRecursion from '../../../transforms/loops-to-recursion.ts';
import { workspace } from '../../workspace.ts';

const AMBIGUOUS = 'for (let i = 0; i < 1; i++) await (tasks[i]());';
const MODULE = '{"type":"module"}';
const waits = (text: string, filename: string, packageType?: 'module' | 'commonjs') =>
  findPattern(text, 'await $X', { filename, packageType }).length > 0;

test.each(['await (f());', 'await [f()];', 'await `a`;', 'await -f();', 'await\nf();'])(
  '%j waits only in a package of modules',
  (text) => {
    expect(waits(text, 'a.js', 'module')).toBe(true);
    expect(waits(text, 'a.ts', 'module')).toBe(true);
    expect(waits(text, 'a.cjs', 'module')).toBe(false);
    expect(waits(text, 'a.js', 'commonjs')).toBe(false);
    expect(waits(text, 'a.js')).toBe(false);
    expect(waits(`<script>${text}</script>`, 'a.html', 'module')).toBe(false);
  },
);

test('a script that can be no module is still read', () => {
  expect(waits('function await(x) {} await (1);', 'a.js', 'module')).toBe(false);
});

test('the nearest package.json decides, from where the file really lies', () => {
  const { path } = workspace({
    'package.json': `\uFEFF${MODULE}`,
    'deep/er/a.js': '',
    'plain/package.json': '{}',
    'broken/package.json': '{',
    'null/package.json': 'null',
  });
  symlinkSync(path('deep/er/a.js'), path('plain/link.js'));
  const typeOf = (name: string) => packageTypeFor(path(name), AMBIGUOUS);
  expect(['deep/er/a.js', 'unsaved.js', 'plain/link.js'].map(typeOf)).toEqual(
    Array(3).fill('module'),
  );
  expect(['plain/a.js', 'broken/a.js', 'null/a.js', 'node_modules/a.js'].map(typeOf)).toEqual(
    Array(4).fill(undefined),
  );
});

test('the library takes it as an option', () => {
  const options = { filename: 'a.js', packageType: 'module' } as const;
  expect(rewriteLoops(AMBIGUOUS, options).code).toBe(AMBIGUOUS);
  expect(minimalFeatureSet(AMBIGUOUS, options)).toEqual(
    minimalFeatureSet(AMBIGUOUS.replace('(tasks[i]())', ' tasks[i]() '), { filename: 'a.js' }),
  );
});

test.each([
  [MODULE, true],
  ['{}', false],
])('what reads the disk follows %s', async (manifest, isModule) => {
  const { root, path } = workspace({ 'package.json': manifest, 'a.js': AMBIGUOUS });
  const filename = path('a.js');
  const config = { forbid: [{ selector: 'AwaitExpression' }] };
  expect((await readSource(filename)).packageType).toBe(isModule ? 'module' : undefined);
  expect(createCourse(config).check(AMBIGUOUS, { filename }).violations).toHaveLength(+isModule);
  expect(loopsToRecursion({ path: filename, source: AMBIGUOUS }, {}) === AMBIGUOUS).toBe(isModule);

  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      alacarte.configs.standalone,
      { settings: { alacarte: { config } }, rules: { 'alacarte/prefer-recursion': 'warn' } },
    ],
  });
  const [result] = await eslint.lintFiles('a.js');
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual([
    isModule ? 'alacarte/course' : 'alacarte/prefer-recursion',
  ]);
});
