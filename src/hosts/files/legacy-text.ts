import { isUtf8 } from 'node:buffer';
import { isPage } from '../../syntax/inline-scripts.ts';
import { isOtherLanguage } from '../../syntax/languages.ts';
import { parse } from '../../syntax/parse.ts';
import { asSourceError, SourceError } from '../../syntax/source-error.ts';
import { declaredCodePage, textInCodePage, type CodePage } from './code-pages.ts';
import { bytesOf, textOf, type Encoding } from './encodings.ts';

const SAVE = 'Open it in an editor, and save it as UTF-8.';

const DOUBLE_BYTE = ['Shift_JIS', 'Big5', 'GBK', 'EUC-JP', 'EUC-KR'];

/**
 * Where a wrong reading moves the end of a string: a character whose second byte is that of a
 * backslash or a backtick, or one of ISO-2022-JP's escapes.
 */
const MISLEADING = /[\x80-\xFF][\\`]|[^\P{Cc}\s](?:\$[@B]|\([BIJ])/u;

/**
 * The encoding of a file that has no byte-order mark and is not UTF-16.
 *
 * @throws {SourceError} with the code `unsupported-encoding`
 */
export function unmarkedEncoding(bytes: Buffer, path: string | undefined): Encoding {
  const usual = isUtf8(bytes) ? 'UTF-8' : 'Windows-1252';
  if (path === undefined || (usual === 'UTF-8' && !isPage(path))) return usual;
  const raw = bytes.toString('latin1');
  const declared = isPage(path) ? declaredCodePage(raw) : undefined;
  if (declared === undefined) {
    if (usual !== 'UTF-8') refuseDoubleByte(bytes, path);
    return usual;
  }

  // An editor that saves as UTF-8 leaves an old `<meta>` as it is.
  const matters = MISLEADING.test(raw) && /^(?:shift_jis|big5|gb|iso-2022)/.test(declared);
  if (usual === 'UTF-8' && !matters) return usual;
  if (survives(bytes, declared)) return declared;
  if (!matters) return usual;
  throw new SourceError(
    'unsupported-encoding',
    `This page says that it is in ${declared}, and cannot be read as that without loss. ${SAVE}`,
  );
}

function survives(bytes: Buffer, codePage: CodePage): boolean {
  const text = textInCodePage(bytes, codePage);
  try {
    return text !== undefined && bytes.equals(bytesOf(text, codePage));
  } catch {
    // The table lacks characters of more than two bytes.
    return false;
  }
}

/** Names the encoding where it, and no mistake in the code, is why a file does not parse. */
function refuseDoubleByte(bytes: Buffer, path: string): void {
  const raw = bytes.toString('latin1');
  // One such byte alone is more likely a curly quote or a long dash.
  if (!/[\x80-\xFF][\x80-\xFF\\`]/.test(raw) || isOtherLanguage(path, [])) return;
  const readings = DOUBLE_BYTE.flatMap((name) => {
    const text = textInCodePage(bytes, name.toLowerCase() as CodePage);
    return text === undefined ? [] : { name, text };
  });
  if (readings.length === 0 || parses(textOf(bytes, 'Windows-1252'), path)) return;
  const names = readings.filter(({ text }) => parses(text, path)).map(({ name }) => name);
  if (names.length === 0) return;
  throw new SourceError(
    'unsupported-encoding',
    `This file is not UTF-8. It seems to be in ${names.join(' or ')}. ${SAVE}`,
  );
}

function parses(text: string, filename: string): boolean {
  try {
    parse(text, { filename });
    return true;
  } catch (error) {
    if (asSourceError(error)) return false;
    throw error;
  }
}
