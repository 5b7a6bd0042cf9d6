import { expect } from 'vitest';
import { rewriteLoops, type RewriteOptions } from '../../../src/index.ts';

export const MODES: [string, RewriteOptions][] = [
  ['plain', {}],
  ['stack-safe', { stackSafe: true }],
];

/** A file that is left alone would pass any test of printing, so each loop has to be rewritten. */
export function rewriteAll(source: string, options: RewriteOptions) {
  const { code, loops } = rewriteLoops(source, options);
  expect(loops, source).not.toEqual([]);
  expect(
    loops.filter(({ outcome }) => outcome !== 'rewritten'),
    source,
  ).toEqual([]);
  return code;
}
