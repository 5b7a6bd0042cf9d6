import { SourceError } from '../../syntax/source-error.ts';

const UNPACK = 'Unpack it, and give the folder.';
const SAVE_AS_TEXT = 'Paste the code into a code editor, and save it from there.';

/** What gets handed in instead of code, by how it starts when read as Latin-1. First match wins. */
const FORMATS = [
  {
    start: /^PK\cC\cD[^]{26}(?:\[Content_Types\]|_rels\/|word\/|docProps\/|mimetype)/,
    code: 'binary',
    is: `a word-processor or office document, not plain text. ${SAVE_AS_TEXT}`,
  },
  { start: /^PK(?:\cC\cD|\cE\cF|\cG\cH)/, code: 'archive', is: `a zip archive. ${UNPACK}` },
  { start: /^Rar!\cZ/, code: 'archive', is: `a RAR archive. ${UNPACK}` },
  { start: /^7z\xBC\xAF/, code: 'archive', is: `a 7z archive. ${UNPACK}` },
  {
    start: /^(?:[^ -\xFF]\x8B\cH|BZh\d1AY&SY|\xFD7zXZ)/,
    code: 'archive',
    is: `a compressed archive. ${UNPACK}`,
  },
  { start: /^[^]{256}\0ustar/, code: 'archive', is: `a tar archive. ${UNPACK}` },
  { start: /^\xD0\xCF\cQ\xE0/, code: 'binary', is: `a Word or Office document. ${SAVE_AS_TEXT}` },
  { start: /^\{\\rtf/, code: 'binary', is: `rich text (RTF), not plain text. ${SAVE_AS_TEXT}` },
  { start: /^%PDF-/, code: 'binary', is: 'a PDF, not source code. Hand in the code itself.' },
  {
    start: /^(?:\x89PNG|\xFF\xD8\xFF|GIF8[79]a)/,
    code: 'binary',
    is: 'an image, not source code. Hand in the code itself.',
  },
  {
    start: /^(?:\xFF\xFE\0\0|\0\0\xFE\xFF)/,
    code: 'unsupported-encoding',
    is: 'UTF-32. Save it as UTF-8.',
  },
];

const ANY_FORMAT = new RegExp(`^(?:${FORMATS.map(({ start }) => start.source).join('|')})`);

/** Enough of a file's start to tell its format. */
const SIGNATURE_LENGTH = 262;

/** @throws {SourceError} with the code `archive`, `binary` or `unsupported-encoding` */
export function refuseForeignFormat(bytes: Buffer): void {
  const head = bytes.toString('latin1', 0, SIGNATURE_LENGTH);
  const format = ANY_FORMAT.test(head) && FORMATS.find(({ start }) => start.test(head));
  if (format) throw new SourceError(format.code, `This file is ${format.is}`);
}
