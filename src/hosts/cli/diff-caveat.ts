import type { Source } from '../files/read-source.ts';
import type { SourceProblem } from '../../syntax/source-error.ts';

/** A diff is printed in UTF-8 so that it can be read, and git compares it with the file's bytes. */
export function diffCaveat(
  { encoding = 'UTF-8' }: Pick<Source, 'encoding'>,
  diff: string,
): SourceProblem[] {
  if (encoding === 'UTF-8') return [];
  const hunks = diff.slice(diff.indexOf('\n@@'));
  const isAscii = !/\P{ASCII}/u.test(hunks);
  if (!encoding.startsWith('UTF-16') && isAscii) return [];
  const message =
    `This file is ${encoding} and its diff is UTF-8, so \`git apply\` cannot take it. ` +
    'Use --write, which keeps the encoding.';
  return [{ code: 'diff-not-applicable', message }];
}
