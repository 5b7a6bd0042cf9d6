import { isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch/posix.js';
import { globReadings } from '../../course/glob-readings.ts';

/**
 * Whether one of the globs matches a path or a folder above it. A glob matches at any depth,
 * unless it is absolute or starts with `./` or `../`.
 */
export function ignoredBy(globs: readonly string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const isAnchored = isAbsolute(glob) || /^\.\.?(?:\/|$)/.test(withSlashes(glob));
    const pattern = isAnchored ? fromHere(glob) : withSlashes(glob).replace(/\/+$/, '');
    const forms = globReadings(pattern.normalize()).flatMap((form) => {
      const start = isAnchored ? form : `**/${form}`;
      return start === '' ? ['**'] : [start, `${start}/**`];
    });
    const matches = picomatch(forms, { dot: true, nonegate: true });
    // `**` does not match `..`.
    return (path: string) => matches(isAnchored ? path : path.replace(/^(?:\.\.\/)+/, ''));
  });
  // macOS stores accents decomposed, and keyboards type them composed.
  return (path) => tests.some((matches) => matches(fromHere(path).normalize()));
}

function fromHere(path: string): string {
  return withSlashes(relative('.', resolve(path)));
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
