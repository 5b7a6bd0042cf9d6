import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decode } from '../../../src/hosts/files/decode.ts';
import { bytesOf } from '../../../src/hosts/files/encodings.ts';
import { readSource, writeSource } from '../../../src/node.ts';
import { workspace } from '../../workspace.ts';

const TEXT = 'const café = "€5 – “ok”";\r\n';
const little = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', TEXT, Buffer.from(TEXT)],
  ['UTF-8', `\uFEFF${TEXT}`, Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8', 'x = "\0";', Buffer.from('x = "\0";')],
  ['UTF-8', '', Buffer.alloc(0)],
  ['UTF-16LE', `\uFEFF${TEXT}`, little(`\uFEFF${TEXT}`)],
  ['UTF-16BE', `\uFEFF${TEXT}`, little(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE', TEXT, little(TEXT)],
  ['UTF-16LE', 'f();', little('f();')],
  ['UTF-16BE', '// 一二三四五六七八\nf();', little('// 一二三四五六七八\nf();').swap16()],
  ['Windows-1252', TEXT, latin1('const caf\xE9 = "\x805 \x96 \x93ok\x94";\r\n')],
])('%s is read and written back: %j', async (encoding, text, bytes) => {
  const path = workspace({ 'a.js': bytes }).path('a.js');
  expect(await readSource(path)).toEqual({ path, text, encoding });
  writeSource(path, text);
  expect(readFileSync(path)).toEqual(bytes);
});

test('every byte of another code page survives', () => {
  const bytes = Buffer.from(Array.from({ length: 224 }, (_, index) => index + 32));
  const { text, encoding } = decode(bytes);
  expect(bytesOf(text, encoding)).toEqual(bytes);
});

// 成績表 in Shift_JIS. Its last byte is that of a backslash.
const JAPANESE = '\x90\xAC\x90\xD1\x95\x5C';

test.each([
  ['shift_jis', '<meta charset="Shift_JIS">', JAPANESE, '成績表'],
  ['shift_jis', '<!-- <meta charset=big5> --><meta charset=sjis>', '\xE3\x81\x83\x5C', '縺ソ'],
  ['big5', '<meta charset=big5>', '\xA5\x5C', '功'],
  [
    'windows-1251',
    '<meta http-equiv=content-type content="text/html; charset=cp1251">',
    '\xC4\xE0',
    'Да',
  ],
  ['UTF-8', '<meta charset=gbk>', '\xC3\xA9', 'é'],
  ['Windows-1252', '<meta charset=utf-8>', '\xE9', 'é'],
])('a page is read as %s after %s', async (encoding, meta, bytes, letters) => {
  const page = (word: string, call = 'f') => `${meta}<script>${call}("${word}");</script>`;
  const path = workspace({ 'a.html': latin1(page(bytes)) }).path('a.html');
  expect(await readSource(path)).toEqual({ path, text: page(letters), encoding });
  writeSource(path, page(letters, 'g'));
  expect(readFileSync(path)).toEqual(latin1(page(bytes, 'g')));
});

test.each([
  ['Shift_JIS', 'a.js', `console.log("${JAPANESE}");`],
  ['Big5', 'a.ts', 'f("\xA6\xA8\xA5\x5C");'],
  ['EUC-KR', 'a.js', 'let \xC7\xD5\xB0\xE8 = 0;'],
  ['iso-2022-jp', 'a.html', '<meta charset=iso-2022-jp><script>/*\x1B$B*/\x1B(B*/</script>'],
  ['shift_jis', 'a.html', '<meta charset=sjis><script>"\xE3\x81\x81\x5C\xFF"</script>'],
])('a file that would be misread is refused, naming %s', (encoding, name, bytes) => {
  expect(() => decode(latin1(bytes), name)).toThrow(encoding);
});

test.each(['f("Ol\xE1\\n");', 'x = \x96b;', 'f("\xCF\xF0\xE8\\n");'])(
  '%j is not taken for a double-byte encoding',
  (bytes) => {
    expect(decode(latin1(bytes), 'a.js').encoding).toBe('Windows-1252');
  },
);

test('a character that the encoding lacks is never written', () => {
  const path = workspace({ 'a.js': latin1('// é') }).path('a.js');
  expect(() => writeSource(path, '// →')).toThrow('Windows-1252 cannot hold "→"');
  expect(readFileSync(path)).toEqual(latin1('// é'));
});

test.each([
  ['zip archive', latin1('PK\x03\x04\x14\0\0\0')],
  ['office document', latin1(`PK\x03\x04${'\0'.repeat(26)}[Content_Types].xml`)],
  ['compressed archive', gzipSync('f();')],
  ['tar archive', latin1(`${'a.js'.padEnd(257, '\0')}ustar`)],
  ['RTF', latin1('{\\rtf1\\ansi f();}')],
  ['PDF', latin1('%PDF-1.7')],
  ['binary data', Buffer.from(Array.from({ length: 999 }, (_, index) => index * 37))],
  ['binary data', Buffer.alloc(100)],
  ['UTF-32', latin1('\xFF\xFE\0\0f\0\0\0')],
  ['cut off', little('\uFEFFf();').subarray(0, -1)],
  ['mixed', latin1('\xEF\xBB\xBF// \xE9')],
])('a file that is not text is named for what it is: %s', (cause, bytes) => {
  expect(() => decode(bytes)).toThrow(cause);
});

test('the size limit is 16 MiB exactly', async () => {
  const spaces = Buffer.alloc(16 * 2 ** 20 + 1, ' ');
  const { path } = workspace({ 'over.js': spaces, 'at.js': spaces.subarray(1) });
  await expect(readSource(path('over.js'))).rejects.toMatchObject({ code: 'too-large' });
  expect((await readSource(path('at.js'))).text).toHaveLength(spaces.length - 1);
});
