import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { SourceError } from '../syntax/source-error.ts';
import { refuseForeignFormat, SIGNATURE_LENGTH } from './foreign-formats.ts';
import { describeSystemError } from './system-error.ts';

const MOST_MEBIBYTES = 16;
const MOST_BYTES = MOST_MEBIBYTES * 2 ** 20;
const PIPE_CHUNK = 2 ** 16;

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

function readOpenFile(descriptor: number): Buffer {
  const read = (most: number): Buffer => {
    const chunk = Buffer.allocUnsafe(most);
    return chunk.subarray(0, readSync(descriptor, chunk, 0, most, null));
  };
  const { size } = fstatSync(descriptor);
  if (size > MOST_BYTES) refuseSize(read(SIGNATURE_LENGTH));

  // A named pipe has no size, so the limit is also held while reading.
  const first = read(size || PIPE_CHUNK);
  if (first.length === size) return first;
  const chunks = [first];
  let length = first.length;
  for (let chunk = read(PIPE_CHUNK); chunk.length > 0; chunk = read(PIPE_CHUNK)) {
    chunks.push(Buffer.from(chunk));
    length += chunk.length;
    if (length > MOST_BYTES) refuseSize(first);
  }
  return Buffer.concat(chunks);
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
