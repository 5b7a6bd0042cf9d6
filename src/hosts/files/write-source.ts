import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { SourceError } from '../../syntax/source-error.ts';
import { decode } from './decode.ts';
import { bytesOf } from './encodings.ts';
import { describeSystemError } from './system-error.ts';

/**
 * Replaces a file's text in one step, keeping its encoding, mode, owner and any link to it.
 *
 * write-file-atomic is not used because it ignores a short write: on a full disk it puts half a
 * file in place of the student's.
 *
 * @throws {SourceError} with the code `unwritable`, or if the file is not text
 */
export function writeSource(path: string, text: string): void {
  try {
    const { encoding } = decode(fs.readFileSync(path), path);
    replaceFile(fs.realpathSync(path), bytesOf(text, encoding));
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const cause = describeSystemError(error);
    throw new SourceError('unwritable', `Could not write this file, so it is unchanged: ${cause}.`);
  }
}

function replaceFile(path: string, bytes: Uint8Array): void {
  // A rename would replace a read-only file too.
  fs.accessSync(path, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(path);
  const draft = join(dirname(path), `.alacarte-${crypto.randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode, flush: true });
    keepOwner(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function keepOwner(path: string, uid: number, gid: number): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch (error) {
    // Only root can give a file away. Anyone else becomes its owner, as with an editor.
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') throw error;
  }
}
