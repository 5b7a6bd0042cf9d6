import { buildSync } from 'esbuild';
import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../../scripts/build-package.ts';
import { patchBabel } from '../../scripts/patch-babel.ts';
import { parse } from '../../src/syntax/parse.ts';
import { ALL_SYNTAX } from '../features/all-syntax.ts';

const { outputFiles } = buildSync({
  absWorkingDir: CHECKOUT,
  entryPoints: ['src/syntax/parse.ts'],
  bundle: true,
  globalName: 'parser',
  minifyWhitespace: true,
  write: false,
});
const bundle = outputFiles[0]?.text ?? '';
const loadPatched = compileFunction(`${patchBabel(bundle)}; return parser.parse;`);
const parsePatched = (loadPatched as () => typeof parse)();

const FILES = {
  ...ALL_SYNTAX,
  'marked.js': `\uFEFF'use strict'; f(('a'), 0x10, /b/g, 2n, (null));`,
  'page.html': `<p>a</p><script>f("b", 1e3);</script>`,
};

/** Without `index`, which Babel hides on each position and the patched parser does not. */
function plain(tree: object): unknown {
  const replace = (key: string, value: unknown) =>
    key === 'index' ? undefined : typeof value === 'bigint' ? `${value}n` : value;
  return JSON.parse(JSON.stringify(tree, replace));
}

test.each(Object.entries(FILES))('the patches leave the tree of %s as it is', (filename, text) => {
  expect(plain(parsePatched(text, { filename }))).toEqual(plain(parse(text, { filename })));
});

test.each(['toUnenumerable', 'parseLiteral'])('the build fails if Babel renames %s', (name) => {
  expect(() => patchBabel(bundle.replaceAll(name, 'renamed'))).toThrow('matches 0 places');
});

test('the build fails if a patch matches more than it was written for', () => {
  expect(() => patchBabel(bundle + bundle)).toThrow('matches 2 places');
});
