import { closeSync, openSync, readSync } from 'node:fs';
import { SourceError } from '../syntax/source-error.ts';
import { refuseForeignFormat } from './foreign-formats.ts';
import { describeSystemError } from './system-error.ts';

const MOST_MEBIBYTES = 16;
const MOST_BYTES = MOST_MEBIBYTES * 2 ** 20;
const scratch = Buffer.allocUnsafe(2 ** 16);

/** @throws {SourceError} if the file cannot be read, or is over the size limit */
export function readFileBytes(path: string): Buffer {
  try {
    const descriptor = openSync(path, 'r');
    try {
      return readOpenFile(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw asUnreadable(error);
  }
}

/** Asynchronous, because a synchronous read fails on a pipe that is not ready yet. */
export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MOST_BYTES) refuseSize(chunks[0] ?? chunk);
    }
  } catch (error) {
    throw asUnreadable(error);
  }
  return Buffer.concat(chunks);
}

/** The limit is held while reading, because a named pipe has no size to ask for. */
function readOpenFile(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  let length = 0;
  for (let count; (count = readSync(descriptor, scratch, 0, scratch.length, null)) > 0;) {
    const chunk = Buffer.from(scratch.subarray(0, count));
    chunks.push(chunk);
    length += count;
    if (length > MOST_BYTES) refuseSize(chunks[0] ?? chunk);
  }
  return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
}

function refuseSize(start: Buffer): never {
  // That it is an archive says more than that it is large.
  refuseForeignFormat(start);
  throw new SourceError(
    'too-large',
    `This file is larger than the limit of ${MOST_MEBIBYTES} MiB.`,
  );
}

function asUnreadable(error: unknown): SourceError {
  if (error instanceof SourceError) return error;
  return new SourceError('unreadable', `Could not read this: ${describeSystemError(error)}.`);
}
