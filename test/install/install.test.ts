import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { CHECKOUT } from '../../scripts/build-package.ts';
import { SUM } from '../programs.ts';
import { execute, temporaryFolder, writeFiles } from '../workspace.ts';

const root = temporaryFolder();
const clone = join(root, 'clone');
const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund'];

function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = execute(command, args, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

// A copy, so that uncommitted work is installed from git too.
beforeAll(() => {
  const listed = run(
    CHECKOUT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(clone, file));
  }
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Copy',
  );
  if (!process.env.ALACARTE_IS_BUILT) run(CHECKOUT, 'npm', 'run', 'build');
});

afterAll(() => rmSync(root, { recursive: true }));

test("the README's demo runs", () => {
  expect(run(CHECKOUT, 'npm', 'run', 'demo')).toMatch(/\+\+\+ b\/examples\/[^]*\nfunctions /);
});

const [PLUGIN_EXAMPLE = ''] =
  /\/\/ countdowns\.cjs.*?(?=```)/s.exec(
    readFileSync(join(CHECKOUT, 'docs/transforms.md'), 'utf8'),
  ) ?? [];

const [FROM_CHECKOUT = '', ...WHEN_INSTALLED] =
  readFileSync(join(CHECKOUT, 'docs/transforms.md'), 'utf8').match(/^npx jscodeshift .*/gm) ?? [];

test('the documented jscodeshift command runs in a checkout', () => {
  expect(FROM_CHECKOUT).toMatch(/--no-babel .* --dry/);
  expect(run(CHECKOUT, 'sh', '-c', FROM_CHECKOUT)).toContain('1 ok');
});

const TYPED_USE = `
import { Reporter, rewriteLoops, whitelist, features } from 'features-a-la-carte';
import { readSource } from 'features-a-la-carte/node';
import transform from 'features-a-la-carte/transforms/loops-to-recursion';
export const code: string = rewriteLoops('', { reporter: new Reporter() }).code;
export const out: string = transform({ source: code }, {});
export const text: Promise<{ text: string }> = readSource('a.js');
whitelist([features.constants]).check(code);
// @ts-expect-error: fails if the types have decayed to any
rewriteLoops('', { assume: ['strings'] });
`;

const BOTH_LOADERS = `
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { Reporter, SourceError, features, rewriteLoops } from 'features-a-la-carte';
import { readSource } from 'features-a-la-carte/node';
import transform from 'features-a-la-carte/transforms/loops-to-recursion';
const require = createRequire(import.meta.url);
assert.equal(require('features-a-la-carte').Reporter, Reporter);
assert.equal(require('features-a-la-carte').features, features);
assert.equal(require('features-a-la-carte/transforms/loops-to-recursion'), transform);
await assert.rejects(readSource('missing.js'), SourceError);
assert.throws(() => transform({ source: 'while (' }, {}), SourceError);
console.log(rewriteLoops((await readSource('a.js')).text).loops[0].outcome);
`;

const LIST_LOADED = `
require(process.argv[1]);
console.log(Object.keys(require.cache).join('\\n'));
`;

/** The oldest that package.json allows, and the later long-term releases. */
const NODE_VERSIONS = ['20.19.0', '22', '24'];

const ESLINT_CONFIG = `
import alacarte from 'features-a-la-carte/eslint';
export default [alacarte.configs.standalone, { plugins: { alacarte } }];
`;

const bin = (name: string, folder: string) => join(folder, 'node_modules/.bin', name);

function install(user: string, specifier: string) {
  const scripts = { 'use.mts': TYPED_USE, 'use.cts': TYPED_USE, 'load.mjs': BOTH_LOADERS };
  writeFiles(user, { 'package.json': '{}', 'a.js': SUM, ...scripts });
  run(user, 'npm', 'install', specifier, ...NPM_FLAGS);
}

// npm builds and packs the clone, so from there on it is the tarball's case.
test('installed from git, the command runs', { timeout: 300_000 }, () => {
  const user = join(root, 'git');
  install(user, `git+${pathToFileURL(clone).href}`);
  expect(run(user, bin('alacarte', user), 'rewrite', '*.js')).toContain('+++ b/a.js');
});

describe('installed from a tarball', () => {
  const user = join(root, 'tarball');

  beforeAll(() => {
    run(CHECKOUT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', root);
    install(user, join(root, `${manifest.name}-${manifest.version}.tgz`));
  });

  test('the pages are in the package', () => {
    run(user, bin('alacarte', user), 'report', '.', '--ignore', 'use.*', '--output', 'report.html');
    expect(existsSync(join(user, 'report.html'))).toBe(true);
    expect(
      existsSync(join(user, 'node_modules', manifest.name, 'dist/web/playground/index.html')),
    ).toBe(true);
  });

  test('a rule whose optional package is missing names the command that installs it', () => {
    writeFiles(user, { 'engine.yaml': 'forbid: [{ astGrep: { pattern: f($A) } }]' });
    const { status, stderr } = execute(
      bin('alacarte', user),
      ['check', 'a.js', '--config', 'engine.yaml'],
      { cwd: user },
    );
    expect(stderr).toMatch(/npm install.* @ast-grep\/cli/);
    expect(status).toBe(2);
  });

  test.each([manifest.name, `${manifest.name}/transforms/loops-to-recursion`])(
    '%s loads its libraries from node_modules, so that their fixes reach it',
    (entry) => {
      const loaded = run(user, process.execPath, '-e', LIST_LOADED, entry);
      for (const name of ['@babel/parser', 'recast', 'ast-types'])
        expect(loaded).toContain(join(user, 'node_modules', name));
    },
  );

  test('the types hold for import and require', () => {
    const flags = ['--strict', '--noEmit', '--module', 'node16', '--lib', 'es2022'];
    expect(run(user, bin('tsc', CHECKOUT), ...flags, 'use.mts', 'use.cts')).toBe('');
  });

  test('ESLint runs the plugin, which needs no copy of ESLint of its own', () => {
    const cwd = join(user, 'course');
    const configs = {
      'eslint.config.mjs': ESLINT_CONFIG,
      'alacarte.config.yaml': 'forbid: [loop]',
    };
    writeFiles(cwd, { ...configs, 'a.ts': SUM });
    const { status, stdout, stderr } = execute(bin('eslint', CHECKOUT), ['.'], { cwd });
    expect(stdout, stderr).toMatch(/3:3 +error .* alacarte\/course/);
    expect(status).toBe(1);
    expect(existsSync(join(user, 'node_modules/eslint'))).toBe(false);
  });

  describe.each(NODE_VERSIONS)('on Node %s', (version) => {
    const home = join(root, `node-${version}`);
    const PATH = [join(home, 'node_modules/.bin'), process.env.PATH].join(delimiter);
    const shell = (script: string) => run(user, 'env', `PATH=${PATH}`, 'sh', '-c', script);
    const alacarte = (args: string) => shell(`node_modules/.bin/alacarte ${args}`);

    beforeAll(() => {
      writeFiles(home, { 'package.json': '{}' });
      run(home, 'npm', 'install', `node@${version}`, ...NPM_FLAGS);
      expect(shell('node --version').replace('\n', '.')).toContain(`v${version}.`);
    });

    test('the commands run', () => {
      expect(alacarte('check a.js --no-config --forbid var 2>&1')).toContain('0 violations');
      expect(alacarte('suggest a.js --no-config')).toContain('functions');
      expect(alacarte('rewrite a.js')).toContain('+++ b/a.js');
    });

    test('the sandbox runs', () => {
      writeFiles(user, { 'recursive.js': SUM });
      alacarte('rewrite recursive.js --write');
      expect(alacarte('verify a.js recursive.js 2>&1')).toContain('did the same');
    });

    test('a class large enough for threads is rewritten', () => {
      const names = Array.from({ length: 400 }, (_, index) => `class/${index}.js`);
      writeFiles(user, Object.fromEntries(names.map((name) => [name, SUM])));
      expect(alacarte('rewrite class').match(/^\+\+\+ /gm)).toHaveLength(names.length);
    });

    test('import and require share one copy of everything', () => {
      expect(shell('node load.mjs')).toBe('rewritten\n');
    });

    test('the documented jscodeshift commands run', () => {
      expect(WHEN_INSTALLED).toHaveLength(3);
      for (const command of WHEN_INSTALLED) {
        writeFiles(user, { 'src/a.js': SUM, 'countdowns.cjs': PLUGIN_EXAMPLE });
        expect(command).toContain('--no-babel');
        expect(shell(command)).toContain('1 ok');
      }
    });
  });
});
