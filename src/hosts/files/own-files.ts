import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';

/** The names that lead from a folder down to a path. Undefined if the path is not below it. */
export function stepsDown(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way.split(sep);
  return way === '' || steps[0] === '..' || isAbsolute(way) ? undefined : steps;
}

/**
 * Whether code may have this path read. A student chose it, so it must be a regular file below the
 * folder, with no package and no link on the way. Even a link that stays inside is not followed:
 * one to its own folder would give a file endless names.
 */
export function isOwnFile(folder: string, path: string): boolean {
  const steps = stepsDown(folder, path);
  if (!steps || steps.some((step) => step.toLowerCase() === 'node_modules')) return false;
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    return realpathSync.native(path) === join(realpathSync.native(folder), ...steps);
  } catch {
    // The verdict then names the import as code that was not read.
    return false;
  }
}
