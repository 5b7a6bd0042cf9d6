import { expect, test } from 'vitest';
import { project } from './project.ts';

const LOOP = 'function f(n) { while (n > 0) n -= 1; return n; }';

test.each([
  [50, [], 50],
  [50, ['--together'], 50],
  [51, [], 0],
  [51, ['--together'], 0],
])('a check of %i files with %j has hints for %i', (files, flags, hinted) => {
  const { alacarte } = project(
    Object.fromEntries(Array.from({ length: files }, (_, index) => [`${index}.js`, LOOP])),
  );
  const { stdout } = alacarte(['check', '.', '--forbid', 'loop', ...flags]);
  expect(stdout.split('(loop)')).toHaveLength(files + 1);
  expect(stdout.split('The helper stops')).toHaveLength(hinted + 1);
});
