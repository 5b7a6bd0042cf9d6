import { realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';

/**
 * The name under which `git apply`, run in the working directory, finds a file. Git refuses
 * absolute paths, `./`, and any path through a link.
 */
export function patchPath(path: string): string {
  return relative(process.cwd(), withoutLinks(path)).replaceAll(sep, '/');
}

function withoutLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // A pipe such as /dev/stdin leads to no file.
    return path;
  }
}
