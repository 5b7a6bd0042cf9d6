import { isUtf8 } from 'node:buffer';
import { SourceError } from '../syntax/source-error.ts';

/**
 * Keeps a byte-order mark, and refuses what it cannot decode without loss, so that writing the
 * text back always gives the same bytes.
 *
 * @throws {SourceError} with the code `unsupported-encoding`
 */
export function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const utf16 = ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));
  throw new SourceError(
    'unsupported-encoding',
    `This file is ${utf16 ? 'UTF-16' : 'not UTF-8 text'}. Save it as UTF-8 and try again.`,
  );
}
