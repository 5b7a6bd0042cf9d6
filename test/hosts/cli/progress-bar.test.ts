import { expect, test } from 'vitest';
import { progressBar } from '../../../src/hosts/cli/progress-bar.ts';

function drawnAt(...times: number[]) {
  let now = 0;
  const written: string[] = [];
  const bar = progressBar(
    (text) => written.push(text.replace('\r\x1b[K', '')),
    () => now,
  );
  for (const [index, time] of times.entries()) {
    now = time;
    bar.update(index + 1, times.length);
  }
  return written;
}

test('a short run shows no bar', () => {
  expect(drawnAt(10, 20, 30)).toEqual([]);
});

test('a long run shows one now and then, and erases it at the end', () => {
  expect(drawnAt(100, 600, 610, 900)).toEqual(['[############............] 2 of 4 files', '']);
});
