import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coloursFor } from '../../src/output/colours.ts';
import { displayDiff, unifiedDiff } from '../../src/output/diff.ts';
import { workspace, writeFiles } from '../workspace.ts';

test('git apply turns any text into any other', () => {
  const pieces = [
    'a',
    'b',
    'é',
    '\n',
    '\n',
    '\n',
    '\r\n',
    '\r',
    '\uFEFF',
    '\u2028',
    '-- ',
    '\\ ',
    '\f',
  ];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 60, size: 'max' });
  const folder = workspace({});
  fc.assert(
    fc.property(text, text, (before, after) => {
      fc.pre(before !== after);
      writeFiles(folder.root, { 'a.js': before });
      const input = unifiedDiff('a.js', before, after);
      expect(folder.run('git', ['apply'], { input }).status).toBe(0);
      expect(folder.read('a.js')).toBe(after);
    }),
    {
      seed: 1,
      numRuns: 200,
      examples: [
        ['', 'a\n'],
        ['a\n', 'a'],
      ],
    },
  );
});

test.each([
  'my file.js',
  'Zoë (2)/[a].js',
  'say "hi".js',
  'back\\slash.js',
  'tab\t.js',
  'new\nline.js',
])('git apply finds %j', (name) => {
  const folder = workspace({ [name]: 'old\n' });
  folder.run('git', ['apply'], { input: unifiedDiff(name, 'old\n', 'new\n') });
  expect(folder.read(name)).toBe('new\n');
});

test('equal texts have no diff', () => {
  expect(unifiedDiff('a.js', 'same\n', 'same\n')).toBe('');
});

test('a displayed diff has our colours and none of the file’s own escapes', () => {
  const diff = unifiedDiff('a.js', 'old\r\n', '\x1b[2Jnew\r\n');
  const shown = displayDiff(diff, coloursFor({ isTTY: true }, {}));
  expect(shown).toContain('\x1b[31m-old\x1b[39m\n\x1b[32m+\uFFFD[2Jnew\x1b[39m\n');
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { CI: 'true' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('on a terminal: %s, with %j, colour is %s', (isTTY, env, expected) => {
  expect(coloursFor({ isTTY }, env).isColorSupported).toBe(expected);
});
