import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { packageTypeIn } from '../../grading/intake/package-types.ts';
import type { PackageType } from '../../syntax/parse.ts';
import { readFileBytes } from './read-bytes.ts';

/**
 * The `type` in the package.json nearest to a file, found as Node finds it. It only decides how
 * `await` is read, so a text without that word costs no look-up.
 */
export function packageTypeFor(path: string | undefined, text: string): PackageType | undefined {
  if (path === undefined || !text.includes('await')) return undefined;
  let folder = dirname(existsSync(path) ? realpathSync(path) : resolve(path));
  while (basename(folder) !== 'node_modules') {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return typeIn(manifest);
    if (folder === dirname(folder)) break;
    folder = dirname(folder);
  }
  return undefined;
}

function typeIn(manifest: string): PackageType | undefined {
  try {
    // Opening a pipe of that name would wait for ever.
    if (!statSync(manifest).isFile()) return undefined;
    return packageTypeIn(readFileBytes(manifest).toString());
  } catch {
    // Node runs nothing under a manifest that it cannot read, so no reading of the file is wrong.
    return undefined;
  }
}
