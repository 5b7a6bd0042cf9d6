import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../../src/syntax/parse.ts';
import { ALL_SYNTAX } from '../features/all-syntax.ts';
import { BUILT } from './project.ts';

const built = createRequire(import.meta.url)(join(BUILT, 'dist/src/syntax/parse.js')) as {
  parse: typeof parse;
};

const FILES = {
  ...ALL_SYNTAX,
  'marked.js': `\uFEFF'use strict'; f(('a'), 0x10, /b/g, 2n, (null));`,
  'page.html': `<p>a</p><script>f("b", 1e3);</script>`,
};

/** Without `index`, which Babel hides on each position and the built parser does not. */
function plain(tree: object): unknown {
  const replace = (key: string, value: unknown) =>
    key === 'index' ? undefined : typeof value === 'bigint' ? `${value}n` : value;
  return JSON.parse(JSON.stringify(tree, replace));
}

test.each(Object.entries(FILES))(
  "the build's short cuts leave the tree of %s as it is",
  (filename, text) => {
    expect(plain(built.parse(text, { filename }))).toEqual(plain(parse(text, { filename })));
  },
);
