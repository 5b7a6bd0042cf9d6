import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { unifiedDiff } from '../../src/output/diff.ts';
import { hunksBetween } from '../../src/output/hunks.ts';

const text = (line: (index: number) => string) =>
  Array.from({ length: 3000 }, (_, index) => line(index)).join('\n');
const BEFORE = text((index) => `line ${index}`);

test('a long file with scattered changes gets a small hunk for each', () => {
  const after = text((index) => (index % 10 === 5 ? `new\nlines ${index}` : `line ${index}`));
  expect(hunksBetween(BEFORE, after).map(({ oldLines }) => oldLines)).toEqual(Array(300).fill(7));
  expect(applyPatch(BEFORE, unifiedDiff('a.js', BEFORE, after))).toBe(after);
});

test.each([
  ['the middle', (index: number) => index > 9 && index < 2990],
  ['the end, which has no line break', (index: number) => index > 9],
])('a change to nearly every line up to %s is one hunk', (_, changes) => {
  const after = text((index) => `${changes(index) ? 'new' : 'line'} ${index}`);
  expect(hunksBetween(BEFORE, after)).toMatchObject([{ oldStart: 8, newStart: 8 }]);
  expect(applyPatch(BEFORE, unifiedDiff('a.js', BEFORE, after))).toBe(after);
});
