import { applyPatch, diffArrays } from 'diff';
import fc from 'fast-check';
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

const lines = (most: number) =>
  fc
    .array(fc.oneof(fc.constantFrom('}', ''), fc.nat(most).map(String)), {
      maxLength: most,
      size: 'max',
    })
    .map((list) => list.map((line) => `${line}\n`));

test('a short diff changes as few lines as there can be', () => {
  fc.assert(
    fc.property(lines(30), lines(30), (old, now) => {
      const changed = hunksBetween(old.join(''), now.join('')).flatMap((hunk) =>
        hunk.lines.filter((line) => !line.startsWith(' ')),
      );
      const fewest = diffArrays(old, now).filter(({ added, removed }) => added || removed);
      expect(changed.length).toBe(fewest.flatMap(({ value }) => value).length);
    }),
    { seed: 1 },
  );
});

test('a diff made in pieces applies, even where blocks have moved', () => {
  const block = fc.tuple(fc.nat(400), fc.nat(80), lines(4));
  fc.assert(
    fc.property(lines(400), fc.array(block), (old, blocks) => {
      const now = blocks.flatMap(([from, count, more]) => [
        ...old.slice(from, from + count),
        ...more,
      ]);
      const [before, after] = [old.join(''), now.join('')];
      expect(applyPatch(before, unifiedDiff('a.js', before, after))).toBe(after);
    }),
    { seed: 1 },
  );
});

test('too many edits for the search replace all between the first and the last', () => {
  const after = text((index) => `line ${index < 10 || index >= 2990 ? index : 2999 - index}`);
  expect(hunksBetween(BEFORE, after)).toMatchObject([{ oldStart: 8, oldLines: 2986 }]);
  expect(applyPatch(BEFORE, unifiedDiff('a.js', BEFORE, after))).toBe(after);
});
