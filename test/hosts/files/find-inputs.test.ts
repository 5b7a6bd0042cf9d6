import { symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { findInputs } from '../../../src/hosts/files/find-inputs.ts';
import { workspace } from '../../workspace.ts';

function folderWith(...names: string[]) {
  const folder = workspace(Object.fromEntries(names.map((name) => [name, ''])));
  const find = async (...patterns: string[]) =>
    (await findInputs(patterns.map(folder.path))).map((path) => relative(folder.root, path));
  return { ...folder, find };
}

test.each(['.', '**/*'])(
  '%s gives the source files in order, without the clutter',
  async (pattern) => {
    const wanted = ['.hidden/c.mjs', 'A.JS', 'b.tsx'];
    const clutter = ['notes.txt', '._b.tsx', 'node_modules/x.js', '.git/x.js', 'a/__MACOSX/x.js'];
    expect((await folderWith(...clutter, ...wanted).find(pattern)).sort()).toEqual(wanted);
  },
);

test('a glob can match folders', async () => {
  const { find } = folderWith('week1/a.js', 'week2/deep/b.ts', 'other/c.js');
  expect(await find('week*')).toEqual(['week1/a.js', 'week2/deep/b.ts']);
});

test('a name on disk is not read as a glob, and may have any extension', async () => {
  const { find } = folderWith('sum[1].js', 'sum1.js', 'answer.txt');
  expect(await find('sum[1].js', 'answer.txt')).toEqual(['sum[1].js', 'answer.txt']);
});

test('a file reached twice counts once, and a walk follows no link', async () => {
  const { find, path } = folderWith('in/a.js', 'out/b.js');
  symlinkSync(path('out'), path('in/escape'));
  symlinkSync(path('in/a.js'), path('alias.js'));
  expect(await find('in', 'in/a.js', 'alias.js')).toEqual(['in/a.js']);
});

test('a glob that matches a folder and the files in it gives each once', async () => {
  const { find, path } = folderWith('in/a.js');
  symlinkSync(path('in'), path('link'));
  expect(await find('{in,in/a.js,link/a.js}')).toEqual(['in/a.js']);
});

test.each(['missing.js', '*.ts', 'docs'])(
  '%s matches nothing, which is an error',
  async (pattern) => {
    await expect(folderWith('a.js', 'docs/a.md').find('a.js', pattern)).rejects.toThrow(pattern);
  },
);
