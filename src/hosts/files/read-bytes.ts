import { closeSync, openSync, readSync } from 'node:fs';
import { SourceError } from '../../syntax/source-error.ts';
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
  const bytes = new LimitedBytes();
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) bytes.add(chunk);
  } catch (error) {
    throw asUnreadable(error);
  }
  return bytes.all();
}

function readOpenFile(descriptor: number): Buffer {
  const bytes = new LimitedBytes();
  for (let count; (count = readSync(descriptor, scratch, 0, scratch.length, null)) > 0;)
    bytes.add(Buffer.from(scratch.subarray(0, count)));
  return bytes.all();
}

/** The limit is held while reading, because a pipe has no size to ask for. */
class LimitedBytes {
  private readonly chunks: Buffer[] = [];
  private length = 0;

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.length += chunk.length;
    if (this.length > MOST_BYTES) refuseSize(this.chunks[0] ?? chunk);
  }

  all(): Buffer {
    const { chunks } = this;
    return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
  }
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
