import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SUM } from '../programs.ts';
import type { Files } from '../workspace.ts';
import { BIN, project } from './project.ts';

/** Sets the number of cores, and has each worker leave a trace of the files that it opens. */
const PRELOAD = `
  const fs = require('node:fs');
  const { CORES, LIFE } = process.env;
  require('node:os').availableParallelism = () => Number(CORES);
  if (!require('node:worker_threads').isMainThread) {
    const { openSync } = fs;
    let opened = 0;
    fs.openSync = (path, ...rest) => {
      if (String(path).startsWith('class')) {
        if (++opened === 1) fs.writeFileSync('worked', '');
        if (opened > Number(LIFE)) process.exit(1);
      }
      return openSync(path, ...rest);
    };
  }`;

// They come first, where a worker is sure to get them.
const AWKWARD = {
  'class/0-b-broken.js': 'while (',
  'class/0-c-deep.js': '['.repeat(50_000),
  'class/0-d-latin.js': Buffer.from(`// café\r\n${SUM}`, 'latin1'),
  'class/0-e-packed.zip': 'PK\x03\x04',
  'class/0-f-page.html': `<script>\n${SUM}</script>`,
  'class/0-g-stays.js': 'function* all(xs) { for (const x of xs) yield x; }',
};

function classOf(size: number, more: Files = {}) {
  const handIns = Array.from({ length: size }, (_, index): [string, string] => [
    `class/${index}.js`,
    index % 50 === 0 ? SUM : `var a = ${index};`,
  ]);
  const files = { ...Object.fromEntries(handIns), 'class/0-a.js': SUM, ...AWKWARD, ...more };
  const folder = project({ ...files, 'preload.cjs': PRELOAD });
  // Both streams go to one pipe, so their order counts too.
  const script = 'rm -f worked; eval "$SET_UP"; "$0" $NODE_FLAGS -r ./preload.cjs "$@" 2>&1';
  const alacarte = (command: string, env: Record<string, string>) => {
    const args = ['-c', script, process.execPath, BIN, ...command.split(' ')];
    const { status, stdout } = folder.run('sh', args, { env, maxBuffer: Infinity });
    return { status, output: stdout, usedWorkers: existsSync(folder.path('worked')) };
  };
  return { alacarte, read: folder.read };
}

test('rewrite prints the same on any number of threads, even if its workers die', () => {
  const { alacarte } = classOf(600);
  const command = 'rewrite class --stack-safe --assume numbers';
  const alone = alacarte(command, { CORES: '1' });
  expect(alone).toMatchObject({ status: 1, usedWorkers: false });
  expect(alone.output).toMatch(
    /0-a\.js[^]*syntax-error[^]*too-deep[^]*0-d-latin[^]*archive[^]*rewrite 15 of 16 loops/,
  );
  expect(alacarte(command, { CORES: '3' })).toEqual({ ...alone, usedWorkers: true });
  expect(alacarte(command, { CORES: '2', LIFE: '3' })).toEqual({ ...alone, usedWorkers: true });
});

test('one thread does it all where a worker may not start', () => {
  const { alacarte } = classOf(400);
  const alone = alacarte('rewrite class', { CORES: '1' });
  const NODE_FLAGS = '--no-warnings --experimental-permission --allow-fs-read=*';
  expect(alacarte('rewrite class', { CORES: '2', NODE_FLAGS })).toEqual(alone);
  expect(alacarte('rewrite class', { CORES: '2', SET_UP: 'ulimit -v 4000000' })).toEqual(alone);
});

test('--write saves what the workers rewrote', () => {
  const { alacarte, read } = classOf(400);
  expect(alacarte('rewrite class --write', { CORES: '2' }).usedWorkers).toBe(true);
  expect(read('class/0-d-latin.js')).toMatch(/^\/\/ caf\uFFFD\r\n[^]*function sumFrom/);
  expect(alacarte('rewrite class', { CORES: '1' }).output).toContain('Rewrote 0 of 1 loop.');
});

test('suggest --per-file shares a class as soon as rewrite does, and prints the same', () => {
  const shrinking = 'function f(n) { if (n < 0) return 0; while (n > 9) n -= 9; return n; }';
  const { alacarte } = classOf(400, { 'class/0-a.js': shrinking });
  const alone = alacarte('suggest class --per-file', { CORES: '1' });
  expect(alone.output).toMatch(/0-a\.js[^]*After `alacarte rewrite`[^]*3 files could not be/);
  expect(alacarte('suggest class --per-file', { CORES: '2' })).toEqual({
    ...alone,
    usedWorkers: true,
  });
});

test('check and suggest share a very large class, unless the config is a program', () => {
  const { alacarte } = classOf(6000, {
    'course.yaml': 'level: functional\noverrides: [{ files: "class/0-*", forbid: [loop] }]',
    'course.js': 'export default { forbid: ["loop"] };',
  });
  for (const command of ['check class --config course.yaml', 'suggest class --level basic']) {
    const alone = alacarte(command, { CORES: '1' });
    expect(alone.output).toContain('3 files could not be processed');
    expect(alacarte(command, { CORES: '2' })).toEqual({ ...alone, usedWorkers: true });
  }
  expect(alacarte('check class --config course.js', { CORES: '2' }).usedWorkers).toBe(false);
});
