import { decode } from './decode.ts';
import type { Encoding } from './encodings.ts';
import { STANDARD_INPUT } from './find-inputs.ts';
import { readFileBytes, readStandardInput } from './read-bytes.ts';

export interface Source {
  /** As shown to the user. */
  path: string;
  text: string;
  /** Absent from a text that was not read from bytes. */
  encoding?: Encoding | undefined;
}

export function shownPath(input: string): string {
  return input === STANDARD_INPUT ? '<stdin>' : input;
}

/** @throws {SourceError} if the input cannot be read, is too large, or is not text */
export async function readSource(input: string): Promise<Source> {
  if (input !== STANDARD_INPUT) return readSourceFile(input);
  return { path: shownPath(input), ...decode(await readStandardInput()) };
}

/** @throws {SourceError} as `readSource` does */
export function readSourceFile(path: string): Source {
  return { path, ...decode(readFileBytes(path)) };
}
