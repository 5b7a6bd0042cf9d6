import { expect, test } from 'vitest';
import { createCourse, rewriteLoops } from '../../src/index.ts';
import { parse } from '../../src/syntax/parse.ts';

test.each([
  ['f(“a”);', '“ is a curly quote'],
  ["f('a’);", '’ is a curly quote'],
  ['x = 010; f(“a”);', '“ is a curly quote'],
  ['x = a – b;', 'long dash'],
  ['f(…xs);', 'three dots'],
  ['let\u200B x;', 'U+200B'],
  ['<!DOCTYPE html>\n<p>', 'web page'],
])('the message for %s names the cause', (source, cause) => {
  expect(() => parse(source, { filename: 'a.js' })).toThrow(cause);
});

test.each([`${'('.repeat(100_000)}a${')'.repeat(100_000)}`, `a${'.b'.repeat(100_000)}();`])(
  'a course refuses what is too deep to parse or to analyse (%#)',
  (source) => {
    expect(createCourse({ forbid: ['recursion'] }).check(source).error?.code).toBe('too-deep');
  },
);

test.each(['<T>(', 'async <T>(a = '])(
  '%s is refused when nested, and not when repeated',
  (opening) => {
    const typescript = { filename: 'a.ts' };
    const nested = `x = ${opening.repeat(40)}a${')'.repeat(40)};`;
    expect(() => parse(nested, typescript)).toThrow('nested too deeply');
    expect(parse(`x = ${opening}"(");\n`.repeat(40), typescript).program.body).toHaveLength(40);
  },
);

test('a rewrite takes 128 loops inside each other, and no more', () => {
  const nest = (levels: number) => `${'while (a) '.repeat(levels)}f();`;
  expect(rewriteLoops(nest(128) + nest(2)).loops).toHaveLength(130);
  expect(() => rewriteLoops(nest(129))).toThrow('nested too deeply');
});
