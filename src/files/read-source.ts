import { readFileSync } from 'node:fs';
import { SourceError } from '../syntax/source-error.ts';
import { decode } from './decode.ts';
import { STANDARD_INPUT } from './find-inputs.ts';
import { describeSystemError } from './system-error.ts';

export interface Source {
  /** As shown to the user. */
  path: string;
  text: string;
}

export function shownPath(input: string): string {
  return input === STANDARD_INPUT ? '<stdin>' : input;
}

/** @throws {SourceError} with the code `unreadable` or `unsupported-encoding` */
export async function readSource(input: string): Promise<Source> {
  return { path: shownPath(input), text: decode(await readBytes(input)) };
}

async function readBytes(input: string): Promise<Buffer> {
  try {
    if (input !== STANDARD_INPUT) return readFileSync(input);
    // A synchronous read fails on a pipe that is not ready yet.
    const { buffer } = await import('node:stream/consumers');
    return await buffer(process.stdin);
  } catch (error) {
    throw new SourceError('unreadable', `Could not read this: ${describeSystemError(error)}.`);
  }
}
