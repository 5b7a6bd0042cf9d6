import { crc32, inflateRawSync } from 'node:zlib';
import { fromBufferPromise, openPromise, type Entry, type ZipFile } from 'yauzl';
import { isClutter } from '../../grading/intake/file-kinds.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { describeSystemError } from '../files/system-error.ts';
import { byName, decodeName, type Item } from './items.ts';

export interface Zip {
  entryCount: number;
  /** Call it once. `bytes` is what the files claim to unpack to. @throws {SourceError} */
  contents: () => Promise<{ items: Item[]; bytes: number }>;
  close: () => void;
}

/** An entry, with what is left of its path below the folder that is being listed. */
interface Member {
  path: string;
  /** Undefined for a folder. */
  itemNamed: ((name: string) => Item) | undefined;
}

/** Names and sizes are checked here, one by one: yauzl would refuse a class for one student's. */
const OPTIONS = { autoClose: false, decodeStrings: false, validateEntrySizes: false };

const LOCAL_HEADER_BYTES = 30;
const STORED = 0;
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** @throws {SourceError} whose message goes on from "because" */
export async function openZip(source: string | Buffer): Promise<Zip> {
  const zip = await unzipping(() =>
    typeof source === 'string' ? openPromise(source, OPTIONS) : fromBufferPromise(source, OPTIONS),
  );
  // Whatever fails later also fails the call that caused it.
  zip.on('error', () => undefined);
  return {
    entryCount: zip.entryCount,
    contents: () => unzipping(() => contentsOf(zip)),
    close: () => zip.close(),
  };
}

async function contentsOf(zip: ZipFile): ReturnType<Zip['contents']> {
  const kept: { path: string; entry: Entry }[] = [];
  for await (const entry of zip.eachEntry()) {
    const path = decodeName(entry.fileNameRaw, entry.extraFields).replace(/^(?:\.\/)+/, '');
    if (!/^\/?$/.test(path) && !path.split('/').some(isClutter)) kept.push({ path, entry });
  }
  const overlapping = overlappingAmong(kept.map(({ entry }) => entry));
  const members = kept.map(({ path, entry }): Member => {
    const read = (): Promise<Buffer> => unzipping(() => bytesOf(zip, entry, overlapping));
    const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK;
    const itemNamed = (name: string): Item =>
      isLink ? { kind: 'link', name } : { kind: 'file', name, size: entry.uncompressedSize, read };
    return { path, itemNamed: path.endsWith('/') ? undefined : itemNamed };
  });
  const bytes = kept.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0);
  return { items: itemsOf(members), bytes };
}

/** A `..` is a name like any other here, so that no entry can move into another folder. */
function itemsOf(members: readonly Member[]): Item[] {
  const items: Item[] = [];
  const folders = new Map<string, Member[]>();
  for (const { path, itemNamed } of members) {
    const slash = path.indexOf('/');
    if (slash < 0) {
      if (itemNamed) items.push(itemNamed(path));
      continue;
    }
    const name = path.slice(0, slash) || '/';
    const inside = folders.get(name) ?? [];
    folders.set(name, inside);
    inside.push({ path: path.slice(slash + 1).replace(/^(?:\.?\/)+/, ''), itemNamed });
  }
  for (const [name, inside] of folders)
    items.push({ kind: 'folder', name, list: () => itemsOf(inside) });
  return items.sort(byName);
}

/** Entries that share their bytes make a bomb, or give one student another's work. */
function overlappingAmong(entries: readonly Entry[]): Set<Entry> {
  const startOf = (entry: Entry | undefined): number =>
    entry?.relativeOffsetOfLocalHeader ?? Infinity;
  const inOrder = entries.toSorted((a, b) => startOf(a) - startOf(b));
  return new Set(
    inOrder.filter(
      (entry, index) =>
        startOf(entry) === startOf(inOrder[index - 1]) ||
        startOf(entry) + LOCAL_HEADER_BYTES + entry.compressedSize > startOf(inOrder[index + 1]),
    ),
  );
}

async function bytesOf(zip: ZipFile, entry: Entry, overlapping: Set<Entry>): Promise<Buffer> {
  const { uncompressedSize: size, compressedSize } = entry;
  if (overlapping.has(entry)) throw refusal('the zip has entries that overlap');
  if (entry.isEncrypted()) throw refusal('the zip is protected by a password');
  if (!entry.canDecodeFileData()) throw refusal('the zip is not compressed in the usual way');
  if (compressedSize > 2 * size + 1024) throw falseSize();

  const chunks: Buffer[] = [];
  const stream = await zip.openReadStreamPromise(entry, { decodeFileData: false });
  for await (const chunk of stream) chunks.push(chunk as Buffer);
  const packed = Buffer.concat(chunks);
  const bytes =
    entry.compressionMethod !== STORED && compressedSize > 0 ? inflated(packed, size) : packed;
  if (bytes.length !== size) throw falseSize();
  if (crc32(bytes) !== entry.crc32) throw refusal('the zip is damaged');
  return bytes;
}

function inflated(packed: Buffer, size: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch (error) {
    throw error instanceof RangeError ? falseSize() : error;
  }
}

async function unzipping<Result>(step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof SourceError) throw error;
    if ((error as NodeJS.ErrnoException).syscall) throw refusal(describeSystemError(error));
    throw refusal('the zip is damaged or cut off');
  }
}

function falseSize(): SourceError {
  return refusal('the zip gives a false size for a file');
}

function refusal(cause: string): SourceError {
  return new SourceError('archive', cause);
}
