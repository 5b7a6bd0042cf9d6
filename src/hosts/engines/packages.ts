import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { wrong, type ConfigError } from '../../course/config-error.ts';

/** Each file that is parsed asks again. */
const found = new Map<string, string>();

/**
 * A file of an optional package. The copy beside ours comes first, because a package in the
 * working directory may have come with a hand-in.
 */
export function findPackageFile(specifier: string, folder: string): string | undefined {
  const key = `${resolve(folder)}\n${specifier}`;
  for (const from of [__filename, resolve(folder, 'package.json')]) {
    try {
      const path = found.get(key) ?? createRequire(from).resolve(specifier);
      found.set(key, path);
      return path;
    } catch {
      // It may be in the next place.
    }
  }
  return undefined;
}

export function missingPackage(name: string, key: string): ConfigError {
  return wrong(key, `This needs the package ${name}. Install it: npm install --save-dev ${name}`);
}
