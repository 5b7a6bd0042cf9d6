import { SourceError } from '../../syntax/source-error.ts';
import { bytesByCharacter, type CodePage } from './code-pages.ts';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252' | CodePage;

/**
 * Bytes 0x80 to 0x9F of Windows-1252; the others are as in Latin-1. Node 20's TextDecoder gets
 * these wrong, and iconv-lite loses the five unassigned ones, which other code pages use.
 */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** A byte-order mark stays in the text, so that `bytesOf` gives the same bytes back. */
export function textOf({ buffer, byteOffset, length }: Uint8Array, encoding: Encoding): string {
  const bytes = Buffer.from(buffer, byteOffset, length);
  switch (encoding) {
    case 'UTF-8':
      return bytes.toString('utf8');
    case 'UTF-16LE':
      return bytes.toString('utf16le');
    case 'UTF-16BE':
      return Buffer.from(bytes).swap16().toString('utf16le');
    case 'Windows-1252':
      return bytes
        .toString('latin1')
        .replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    default:
      return new TextDecoder(encoding).decode(bytes);
  }
}

/** @throws {SourceError} with the code `unwritable`, if the encoding lacks one of the characters */
export function bytesOf(text: string, encoding: Encoding): Uint8Array {
  switch (encoding) {
    case 'UTF-8':
      return Buffer.from(
        text.replace(/\p{Cs}/u, (half) => refuse(half, encoding)),
        'utf8',
      );
    case 'UTF-16LE':
      return Buffer.from(text, 'utf16le');
    case 'UTF-16BE':
      return Buffer.from(text, 'utf16le').swap16();
    case 'Windows-1252':
      return Buffer.from(text.replace(/[\x80-\x9F\u0100-\u{10FFFF}]/gu, windowsByte), 'latin1');
    default: {
      const table = bytesByCharacter(encoding);
      const encode = (character: string): string =>
        table.get(character) ?? refuse(character, encoding);
      return Buffer.from(text.replace(/[^ -~]/gu, encode), 'latin1');
    }
  }
}

function windowsByte(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  return index < 0 ? refuse(character, 'Windows-1252') : String.fromCharCode(0x80 + index);
}

function refuse(character: string, encoding: Encoding): never {
  throw new SourceError(
    'unwritable',
    `Could not write this file, so it is unchanged: ${encoding} cannot hold ${JSON.stringify(character)}.`,
  );
}
