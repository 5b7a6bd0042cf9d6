import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { normalisedPath } from '../../analysis/import-paths.ts';
import { isClutter } from '../../grading/intake/file-kinds.ts';
import type { FileText } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { readSourceFile } from '../files/read-source.ts';

/** The text files of a folder that was handed out, with paths from its top; or one such file. */
export function readStarter(path: string): FileText[] {
  if (statSync(path).isFile()) return textAt(path, basename(path));
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .map(normalisedPath)
    .filter((inner) => !inner.split('/').some(isClutter))
    .flatMap((inner) => textAt(join(path, inner), inner));
}

function textAt(onDisk: string, path: string): FileText[] {
  try {
    return [{ ...readSourceFile(onDisk), path }];
  } catch (error) {
    if (asSourceError(error)) return [];
    throw error;
  }
}
