import picomatch from 'picomatch/posix.js';
import { listOf, nonEmptyListOf } from '../validation/collections.ts';
import { TEXT } from '../validation/scalars.ts';
import { either } from '../validation/shape.ts';
import { globReadings } from './glob-readings.ts';

/** Takes a path relative to the config's folder. */
export type FileTest = (filename: string | undefined) => boolean;

const ABSOLUTE = String.raw`^\s*([\\/]|[A-Za-z]:[\\/])`;

const PATTERN = TEXT.must(
  (written) => !new RegExp(ABSOLUTE).test(written),
  { not: { pattern: ABSOLUTE } },
  "This is absolute. Write it relative to the config's folder.",
).must(
  (written) => !written.startsWith('!'),
  { not: { type: 'string', pattern: String.raw`^\s*!` } },
  'A pattern cannot start with "!". Give those files a later override.',
);

const WHAT = 'a folder, file or glob, or a list of them';
const ONE_PATTERN = PATTERN.map((pattern) => [pattern]);

/** A pattern that matches a folder matches all that is below it. */
export const FILE_PATTERNS = either(WHAT, ONE_PATTERN, nonEmptyListOf(PATTERN)).map(testForAny);

/** As for `--ignore`, a pattern matches at any depth. */
export const IGNORED = either(WHAT, ONE_PATTERN, listOf(PATTERN)).map((patterns) =>
  testForAny(patterns.map((pattern) => `**/${pattern}`)),
);

function testForAny(patterns: readonly string[]): FileTest {
  const tests = patterns.map(testFor);
  return (filename) => filename !== undefined && tests.some((test) => test(normalised(filename)));
}

function testFor(written: string): (path: string) => boolean {
  const pattern = normalised(written) || '**';
  const globs = globReadings(pattern).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(globs, { dot: true });
  // `**` never crosses `..`, yet submissions often lie beside the config's folder.
  return pattern.startsWith('**')
    ? (path): boolean => matches(path.replace(/^(?:\.\.\/)+/, ''))
    : (path): boolean => matches(path);
}

/** Windows writes backslashes, and macOS may spell an accent as two characters. */
function normalised(path: string): string {
  return path
    .normalize()
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}
