import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { zipOf } from '../../grading/layouts.ts';
import { workspace } from '../../workspace.ts';
import { handInOf, inBrief, opened, POWER } from './opened.ts';

const CENTRAL = 'PK\x01\x02';
const FIELD = { flags: 8, crc: 16, size: 24, offset: 42 };

/** Changes a field in the directory's record of the last entry. */
async function patched(field: keyof typeof FIELD, value: number, text = POWER) {
  const bytes = await zipOf({ 'a.js': text, 'b.js': text });
  bytes.writeUInt32LE(value, bytes.lastIndexOf(CENTRAL) + FIELD[field]);
  return bytes;
}

function renamed(bytes: Buffer, from: string, to: string) {
  return Buffer.from(bytes.toString('latin1').replaceAll(from, to), 'latin1');
}

async function nested(depth: number): Promise<Buffer> {
  return zipOf(depth === 1 ? { 'a.js': POWER } : { 'in.zip': await nested(depth - 1) });
}

async function withEntryCount(count: number) {
  const bytes = await nested(1);
  bytes.writeUInt16LE(count, bytes.length - 12);
  return bytes;
}

test.each<[string, () => Promise<Buffer>]>([
  ['unpacks to more than the limit of 256 MiB', () => patched('size', 2 ** 31)],
  ['gives a false size', () => patched('size', 10, ' '.repeat(100_000))],
  ['entries that overlap', () => patched('offset', 0)],
  ['protected by a password', () => patched('flags', 0x80001)],
  ['is damaged', () => patched('crc', 1)],
  ['damaged or cut off', async () => (await nested(1)).subarray(0, 60)],
  ['nests more zips than the limit of 3', () => nested(4)],
  ['more entries than the limit of 50,000', () => withEntryCount(60_000)],
  ['more folders than the limit of 32', () => zipOf({ [`${'a/'.repeat(40)}a.js`]: POWER })],
  ['leaves the hand-in', async () => renamed(await zipOf({ 'QQ/bo/x.js': POWER }), 'QQ', '..')],
  ['leaves the hand-in', async () => renamed(await zipOf({ 'QQtmp/x.js': POWER }), 'QQ', '/t')],
])('only one hand-in is refused: %s', async (cause, make) => {
  const { root } = workspace({ 'ann/work.zip': await make(), 'bo/a.js': POWER });
  const { handIns, byId } = await opened(root);
  expect(handIns[0]?.refusal).toContain(cause);
  expect(handIns[0]?.files.map(({ path }) => path).join()).not.toContain('x.js');
  expect(byId.bo).toEqual(['own a.js']);
});

test('three zips deep is within the limit', async () => {
  expect(inBrief(await handInOf({ 'a.zip': await nested(3) }))).toEqual(['own a.js']);
});

test("no entry of the download itself reaches another student's hand-in", async () => {
  const [ann, bo] = ['Ann_1_assignsubmission_file', 'Bo_2_assignsubmission_file'];
  const bytes = await zipOf({ [`${ann}/QQ/${bo}/x.js`]: POWER, [`${bo}/a.js`]: POWER });
  const { byId } = await opened(workspace({ 'a.zip': renamed(bytes, 'QQ', '..') }).path('a.zip'));
  expect(byId).toEqual({
    1: ['.. was not opened, because its path leaves the hand-in.'],
    2: ['own a.js'],
  });
});

test('links are named and not followed, in a zip and on the disk', async () => {
  const zip = await zipOf({ 'power.js': '../cy/power.js' }, { 'power.js': 0o120777 });
  const { root, path } = workspace({ 'ann/a.zip': zip, 'bo/.keep': '', 'cy/power.js': POWER });
  symlinkSync(path('cy/power.js'), path('bo/power.js'));
  const named = ['power.js is a link, which is not followed'];
  expect((await opened(root)).byId).toEqual({ ann: named, bo: named, cy: ['own power.js'] });
});

test('other archives, and files past the limit, are named with the cause', async () => {
  const zip = await patched('size', 17 * 2 ** 20);
  expect(inBrief(await handInOf({ 'a.rar': 'Rar!', 'b.zip': zip }))).toEqual([
    'own a.js',
    'too-large b.js',
    'a.rar was not opened, because only zip archives are unpacked.',
  ]);
});
