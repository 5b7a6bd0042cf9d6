import { isUtf8 } from 'node:buffer';
import { SourceError } from '../../syntax/source-error.ts';
import { textOf, type Encoding } from './encodings.ts';
import { refuseForeignFormat } from './foreign-formats.ts';
import { unmarkedEncoding } from './legacy-text.ts';

export interface Decoded {
  text: string;
  encoding: Encoding;
}

/** How much of a file the guesses look at. */
const SAMPLE_LENGTH = 4096;

/**
 * Finds the encoding, and refuses what it cannot decode without loss, so that writing the text
 * back always gives the same bytes. With a `path`, a page's `<meta charset>` counts.
 *
 * @throws {SourceError} with the code `archive`, `binary` or `unsupported-encoding`
 */
export function decode(bytes: Buffer, path?: string): Decoded {
  refuseForeignFormat(bytes);
  const marked = markedEncoding(bytes);
  const hasZeros = bytes.includes(0);
  const encoding =
    marked ?? (hasZeros ? guessedUtf16(bytes) : undefined) ?? unmarkedEncoding(bytes, path);
  if (encoding === 'UTF-8' ? !isUtf8(bytes) : encoding.startsWith('UTF-16') && bytes.length % 2) {
    throw new SourceError(
      'unsupported-encoding',
      `This file starts as ${encoding}, but is cut off or mixed with another encoding. ` +
        'Open it in an editor, and save it as UTF-8.',
    );
  }
  const text = textOf(bytes, encoding);
  if (!marked && (hasZeros || encoding !== 'UTF-8') && looksBinary(text)) {
    throw new SourceError('binary', 'This file is binary data, not source code.');
  }
  return { text, encoding };
}

function markedEncoding(bytes: Buffer): Encoding | undefined {
  const start = bytes.toString('hex', 0, 3);
  if (start.startsWith('fffe')) return 'UTF-16LE';
  if (start.startsWith('feff')) return 'UTF-16BE';
  return start === 'efbbbf' ? 'UTF-8' : undefined;
}

/** Much of any program is ASCII, which in UTF-16 has a zero in every other byte. */
function guessedUtf16(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(odd - even) > Math.max(sample.length / 16, 1)) {
    return odd > even ? 'UTF-16LE' : 'UTF-16BE';
  }
  return undefined;
}

/** A program may have the odd control character in a string. In random bytes it is one in ten. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\P{Cc}\s\x80-\x9F]/gu)?.length ?? 0;
  return controls > Math.max(sample.length / 25, 2);
}
