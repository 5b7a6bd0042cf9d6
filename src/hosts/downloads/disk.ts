import { lstatSync, readdirSync, readFileSync, type Dirent } from 'node:fs';
import { join, sep } from 'node:path';
import { isClutter } from '../../grading/intake/file-kinds.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { describeSystemError } from '../files/system-error.ts';
import { byName, decodeName, type FileItem, type Item } from './items.ts';

/**
 * What a folder holds, without clutter and without what is exempt. `bytes` is its path as the disk
 * has it: `unzip` leaves a student's name in CP437.
 *
 * @throws {SourceError}
 */
export function listFolder(
  path: string,
  isExempt: (path: string) => boolean,
  bytes = Buffer.from(path),
): Item[] {
  function itemOf(entry: Dirent<Buffer>): Item | [] {
    const name = entry.isDirectory() ? decodeName(entry.name) : entry.name.toString();
    const inner = join(path, name);
    const below = (part: Buffer): Buffer<ArrayBuffer> =>
      Buffer.concat([bytes, Buffer.from(sep), part]);
    if (isClutter(name) || isExempt(inner)) return [];
    if (entry.isSymbolicLink()) return { kind: 'link', name };
    if (entry.isDirectory())
      return { kind: 'folder', name, list: () => listFolder(inner, isExempt, below(entry.name)) };
    // Opening a pipe would wait for ever.
    return entry.isFile() ? fileAt(below(Buffer.from(name)), name) : [];
  }
  const entries = reading(() => readdirSync(bytes, { withFileTypes: true, encoding: 'buffer' }));
  return entries.flatMap(itemOf).sort(byName);
}

export function fileAt(path: string | Buffer, name: string): FileItem {
  const read = (): Buffer => reading(() => readFileSync(path));
  return { kind: 'file', name, size: sizeOf(path), read: () => Promise.resolve().then(read) };
}

function sizeOf(path: string | Buffer): number {
  try {
    return lstatSync(path).size;
  } catch {
    // Reading it will report why.
    return 0;
  }
}

function reading<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new SourceError('unreadable', describeSystemError(error));
  }
}
