import type { FileText } from '../../syntax/parse.ts';
import { decode } from './decode.ts';
import type { Encoding } from './encodings.ts';
import { STANDARD_INPUT } from './find-inputs.ts';
import { packageTypeFor } from './package-type.ts';
import { readFileBytes, readStandardInput } from './read-bytes.ts';

/** Its `path` is the one shown to the user. */
export interface Source extends FileText {
  /** Absent from a text that was not read from bytes. */
  encoding?: Encoding | undefined;
}

export function shownPath(input: string): string {
  return input === STANDARD_INPUT ? '<stdin>' : input;
}

/** @throws {SourceError} if the input cannot be read, is too large, or is not text */
export async function readSource(input: string): Promise<Source> {
  if (input !== STANDARD_INPUT) return readSourceFile(input);
  return sourceOf(shownPath(input), await readStandardInput());
}

/** @throws {SourceError} as `readSource` does */
export function readSourceFile(path: string): Source {
  return sourceOf(path, readFileBytes(path));
}

function sourceOf(path: string, bytes: Buffer): Source {
  const { text, encoding } = decode(bytes, path);
  const packageType = packageTypeFor(path, text);
  return { path, text, encoding, ...(packageType && { packageType }) };
}
