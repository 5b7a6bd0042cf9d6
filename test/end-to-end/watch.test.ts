import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles, type Files } from '../workspace.ts';
import { BIN, project } from './project.ts';

const CONFIG = 'alacarte.config.yaml';

function watching(files: Files, ...flags: string[]) {
  const { root, path } = project(files);
  const child = spawn(process.execPath, [BIN, 'check', 'src', '--watch', ...flags], { cwd: root });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text: Buffer) => (output += String(text)));
  async function until(end: string) {
    await expect.poll(() => output, { timeout: 30_000 }).toContain(end);
    const printed = output;
    output = '';
    return printed;
  }
  const save = (changed: Files, end = 'Watching') => (writeFiles(root, changed), until(end));
  return { child, path, until, save };
}

test('checks what was saved, all of it when the config changes, and outlives a wrong config', async () => {
  const { child, path, until, save } = watching({
    [CONFIG]: 'forbid: [var]',
    'src/a.js': 'var a;',
    'src/b.js': 'var b;',
  });
  expect(await until('Watching')).toContain('0 of 2 files passed');

  const afterSave = await save({ 'src/a.js': 'let a;' });
  expect([afterSave.includes('1 of 2 files passed'), afterSave.includes('b.js')]).toEqual([
    true,
    false,
  ]);
  expect(await save({ 'src/new/c.js': 'let c;' })).toContain('2 of 3 files passed');
  expect(await save({ [CONFIG]: 'forbid: [lte]' }, 'error:')).toContain('The nearest is "let"');
  rmSync(path(CONFIG));
  expect(await until('error:')).toContain('nothing to check for');
  expect(await save({ [CONFIG]: 'forbid: [let]' })).toContain('1 of 3 files passed');
  rmSync(path('src/a.js'));
  expect(await until('Watching')).toContain('1 of 2 files passed');

  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('with --together, a save is judged with the other files', async () => {
  const files = { [CONFIG]: 'require: [recursion]', 'src/a.js': 'let a;', 'src/b.js': 'let b;' };
  const { until, save } = watching(files, '--together');
  expect(await until('Watching')).toContain('1 of 2 files passed');
  expect(await save({ 'src/b.js': 'export const f = (n) => n && f(n - 1);' })).toContain(
    '2 of 2 files passed',
  );
});
