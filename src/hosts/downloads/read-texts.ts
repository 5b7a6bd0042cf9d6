import {
  documentKindOf,
  freePath,
  isHidden,
  isPlainText,
  isScript,
  isScriptOrPage,
} from '../../grading/intake/file-kinds.ts';
import type { Received, ReceivedFile } from '../../grading/intake/received.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { decode } from '../files/decode.ts';
import { mayExhaustHeap, PROGRAM_TOO_LARGE_FOR_HEAP, roomFor } from '../files/heap.ts';
import { LIMITS, MEBIBYTE, pastLimit } from './limits.ts';
import type { Unpacked } from './unpack.ts';

type Listed = Unpacked['files'][number];

/**
 * Reads the code, and then the other files while there is room, since code may load any of them.
 *
 * @throws {SourceError} if there is too much code
 */
export async function readTexts(
  listed: readonly Listed[],
  extensions: readonly string[],
): Promise<Received & Pick<Unpacked, 'refused'>> {
  const isCode = ({ path }: Listed): boolean => isScriptOrPage(path, extensions);
  const code = listed.filter(isCode);
  const others = listed.filter((file) => !isCode(file)).sort((a, b) => a.item.size - b.item.size);
  const sizes = code.map(({ item }) => item.size).filter((size) => size <= LIMITS.fileBytes);
  if (sizes.reduce((sum, size) => sum + size, 0) > LIMITS.readBytes)
    throw pastLimit('holds more code than', LIMITS.readBytes, 'MiB');

  const files = new Map<string, ReceivedFile>();
  const { unreadable, leftOut }: Omit<Received, 'files'> = { unreadable: [], leftOut: [] };
  const refused: Unpacked['refused'] = [];
  let room = Math.min(LIMITS.readBytes, roomFor('text'));

  for (const file of [...code, ...others]) {
    const { path, item, zip } = file;
    try {
      if (item.size > LIMITS.fileBytes) throw tooLarge();
      if (item.size > room) throw new SourceError('too-large', PROGRAM_TOO_LARGE_FOR_HEAP.message);
      room -= item.size;
      const { text } = decode(await item.read(), isCode(file) ? path : undefined);
      if (files.get(path)?.text === text) continue;
      const free = freePath(path, (each) => files.has(each));
      const { entry, sentAs } = item;
      files.set(free, { path: free, text, entry, sentAs, isOpaque: mayExhaustHeap(text, 'page') });
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      // What a zip says is a cause, and what `decode` says is a sentence.
      if (error.code === 'archive' && !error.message.endsWith('.'))
        refused.push({ path: zip ?? path, cause: error.message });
      else if (isCode(file) || mayHideCode(path, error, extensions))
        unreadable.push({ path, error: asSentence(error).toJSON() });
      else if (!isHidden(path)) leftOut.push({ path, reason: reasonFor(path, error) });
    }
  }
  return { files: [...files.values()], unreadable, leftOut, refused };
}

/** A text that could not be read, or an archive under another name. */
function mayHideCode(path: string, { code }: SourceError, extensions: readonly string[]): boolean {
  if (code === 'binary') return isScript(path, extensions);
  return isPlainText(path) && (code !== 'too-large' || path.endsWith('.txt'));
}

function reasonFor(path: string, { code }: SourceError): string {
  const kind = documentKindOf(path);
  if (kind !== undefined) return `is ${kind}`;
  return code === 'too-large' ? 'is too large to read' : 'is not a text file';
}

function asSentence(error: SourceError): SourceError {
  if (error.code !== 'unreadable') return error;
  return new SourceError(error.code, `Could not read this: ${error.message}.`);
}

function tooLarge(): SourceError {
  const limit = LIMITS.fileBytes / MEBIBYTE;
  return new SourceError('too-large', `This file is larger than the limit of ${limit} MiB.`);
}
