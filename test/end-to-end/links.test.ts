import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { NO_LOOP } from '../programs.ts';
import type { Files } from '../workspace.ts';
import { project } from './project.ts';

function withLinks(files: Files, links: Record<string, string>) {
  const course = { 'alacarte.config.yaml': 'forbid: [loop]', 'solutions/sum.js': NO_LOOP };
  const folder = project({ ...course, ...files });
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(folder.path(link)), { recursive: true });
    symlinkSync(folder.path(target), folder.path(link));
  }
  return folder;
}

const LINKS = {
  'class/ann/gone.js': 'nowhere',
  'class/ann/sum.js': 'solutions/sum.js',
  'class/bo': 'solutions',
  'class/ann/README.md': 'alacarte.config.yaml',
  'class/ann/node_modules': 'solutions',
  'class/ann/ignored.js': 'solutions/sum.js',
};

test.each([
  'check class',
  'check class/*',
  'check class/*/*.js',
  'check class/**/*.js',
  'suggest class',
  'rewrite class',
  'search class --pattern a',
  'init class --force',
  'report class --output out.html',
])('%s names each link that might have led to code', (command) => {
  const { alacarte } = withLinks({ 'class/ann/own.js': NO_LOOP }, LINKS);
  const { status, stderr } = alacarte([...command.split(' '), '--ignore', 'ignored.js']);
  const named = stderr.match(/^\S+(?= .*\(skipped-link\))/gm);
  expect(named).toEqual(['class/ann/gone.js', 'class/ann/sum.js', 'class/bo']);
  expect(status).toBe(0);
});

test('a link is named when it is the reason why nothing matches', () => {
  const { status, stderr } = withLinks({}, { 'class/bo': 'solutions' }).alacarte([
    'check',
    'class',
  ]);
  expect(stderr).toMatch(/class.bo .*skipped-link[^]*No JavaScript/);
  expect(status).toBe(2);
});

const [, RECIPE = ''] =
  /run: npx --no alacarte (.*)/.exec(readFileSync('docs/editor-and-ci.md', 'utf8')) ?? [];

test.each<[string, Files, Record<string, string>, number]>([
  ['its own files', { 'submission/src/sum.js': NO_LOOP }, {}, 0],
  ['a link to the solutions', {}, { 'submission/src': 'solutions' }, 1],
  ['behind a link', { 'model/src/sum.js': NO_LOOP }, { submission: 'model' }, 1],
  ['only a link to a solution', {}, { 'submission/src/sum.js': 'solutions/sum.js' }, 2],
  [
    'such a link beside a file',
    { 'submission/src/empty.js': '' },
    { 'submission/src/sum.js': 'solutions/sum.js' },
    1,
  ],
])('the documented workflow, on a hand-in that is %s', (_, files, links, expected) => {
  const { status, stderr } = withLinks(files, links).alacarte(RECIPE.split(' '));
  expect(status).toBe(expected);
  expect(/link\)/.test(stderr)).toBe(expected !== 0);
});
