import { isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch/posix.js';

/**
 * Whether one of the globs matches a path or a folder above it. A glob matches at any depth,
 * unless it is absolute or starts with `./` or `../`.
 */
export function ignoredBy(globs: readonly string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const isAnchored = isAbsolute(glob) || /^\.\.?(?:\/|$)/.test(withSlashes(glob));
    const pattern = isAnchored ? fromHere(glob) : withSlashes(glob).replace(/\/+$/, '');
    // The name as it stands counts too, so that `Ann (late)` means itself.
    const forms = [pattern, pattern.replace(/[^\w/]/g, '\\$&')].flatMap((form) => {
      const start = isAnchored ? form : `**/${form}`;
      return start === '' ? ['**'] : [start, `${start}/**`];
    });
    const matches = picomatch(
      forms.map((form) => form.normalize()),
      { dot: true, nonegate: true },
    );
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
