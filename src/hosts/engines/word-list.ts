import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { wrong } from '../../course/config-error.ts';

export function readWordList(path: string, key: string, folder: string): string[] {
  const file = resolve(folder, path);
  try {
    // A pipe or a device might never end.
    if (statSync(file).isFile()) return readFileSync(file, 'utf8').match(/\S+/g) ?? [];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT') throw wrong(key, `Could not read "${path}" (${code ?? 'no reason'}).`);
  }
  throw wrong(key, `There is no file "${path}".`);
}
