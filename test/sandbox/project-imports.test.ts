import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectImports } from '../../src/hosts/files/project-imports.ts';
import { workspace } from '../workspace.ts';

function reader() {
  const { path } = workspace({
    'other.js': 'outside',
    'ann/package.json': '{}',
    'ann/src/main.js': '',
    'ann/lib/index.js': 'folder',
    'ann/lib/typed.ts': 'typed',
    'ann/notes.txt': 'notes',
    'ann/.hidden.js': 'hidden',
    'ann/node_modules/p/index.js': 'package',
  });
  symlinkSync(path('other.js'), path('ann/link.js'));
  const main = path('ann/src/main.js');
  return (specifier: string) => projectImports([main])(specifier, main)?.text;
}

test('source files of the project can be imported', () => {
  expect(['../lib', '../lib/typed', '../lib/typed.js'].map(reader())).toEqual([
    'folder',
    'typed',
    'typed',
  ]);
});

test.each([
  '../../other.js',
  '../link.js',
  '../notes.txt',
  '../.hidden.js',
  '../node_modules/p',
  './none',
])('%s cannot', (specifier) => expect(reader()(specifier)).toBeUndefined());
