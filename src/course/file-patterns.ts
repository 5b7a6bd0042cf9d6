import picomatch from 'picomatch/posix.js';
import { globReadings } from './glob-readings.ts';
import { readList, readText, wrong } from './values.ts';

/** Takes a path relative to the config's folder. */
export type FileTest = (filename: string | undefined) => boolean;

/** A pattern that matches a folder matches all that is below it. */
export function readFilePatterns(value: unknown, key: string): FileTest {
  const tests = Array.isArray(value)
    ? readList(value, key, readPattern)
    : [readPattern(value, key)];
  if (tests.length === 0) throw wrong(key, 'Give at least one folder, file or glob.');
  return (filename) => filename !== undefined && tests.some((test) => test(normalised(filename)));
}

function readPattern(value: unknown, key: string): (path: string) => boolean {
  const written = readText(value, key);
  if (/^(?:[\\/]|[a-z]:[\\/])/i.test(written)) {
    throw wrong(key, `"${written}" is absolute. Write it relative to the config's folder.`);
  }
  if (written.startsWith('!')) {
    throw wrong(key, 'A pattern cannot start with "!". Give those files a later override.');
  }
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
