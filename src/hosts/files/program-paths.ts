import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { STANDARD_INPUT } from './find-inputs.ts';
import { stepsDown } from './own-files.ts';

/** Where one program lies on the disk. */
export interface ProgramPaths {
  inputs: readonly string[];
  /** Those of the inputs that are pages which only load scripts. */
  loaders: readonly string[];
  /** What its code loads is read only from these. */
  folders: readonly string[];
}

/** The folders among the patterns, and the common folder of the inputs that lie in none of them. */
export function foldersOf(patterns: readonly string[], inputs: readonly string[]): string[] {
  const named = patterns.filter((pattern) => pattern !== STANDARD_INPUT && isFolder(pattern));
  const others = inputs.filter(
    (input) => input !== STANDARD_INPUT && !named.some((folder) => stepsDown(folder, input)),
  );
  return [...named, ...commonFolderOf(others)];
}

function commonFolderOf([first, ...rest]: readonly string[]): string[] {
  if (first === undefined) return [];
  let folder = resolve(dirname(first));
  while (!rest.every((file) => stepsDown(folder, file))) {
    // Files on two drives have none.
    if (folder === dirname(folder)) return [];
    folder = dirname(folder);
  }
  return [folder];
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
