import { expect, test } from 'vitest';
import { FILE_PATTERNS } from '../../src/course/file-patterns.ts';
import { ignoredBy } from '../../src/hosts/files/ignore.ts';

test.each([
  ['Week 3 (loops)', 'Week 3 (loops)/ann/a.js'],
  ['Week 3 (loops)/*.{js,ts}', 'Week 3 (loops)/a.ts'],
  ['**/Week 3 (loops)', 'class/Week 3 (loops)/a.js'],
  ['Week * (loops)', 'Week 3 (loops)/a.js'],
  ['[2026] Lab/**/*.js', '[2026] Lab/ann/a.js'],
  ['{draft,final}/*.js', '{draft,final}/a.js'],
  ['C++(1) | Übung 😀', 'C++(1) | Übung 😀/a.js'],
  ['1) Loops', '1) Loops/a.js'],
  ['Why? (not', 'Why? (not/a.js'],
  ['week[12]', 'week2/a.js'],
  ['@(a|b)', 'b/a.js'],
])('%s takes %s, in an override as in --ignore', (pattern, path) => {
  for (const matches of [FILE_PATTERNS.read(pattern, 'files'), ignoredBy([pattern])]) {
    expect(matches(path)).toBe(true);
    expect(matches('Week 4 (lists)/a.js')).toBe(false);
  }
});
