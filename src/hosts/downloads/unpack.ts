import { ARCHIVE, folderOf, nameOf } from '../../grading/intake/file-kinds.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { leadsOut, type FileItem, type Item } from './items.ts';
import { LIMITS, pastLimit } from './limits.ts';
import { openZip } from './zip.ts';

/** All that a hand-in holds, with its zips opened. No other file has been read yet. */
export interface Unpacked {
  files: { path: string; item: FileItem; zip: string | undefined }[];
  links: string[];
  /** What was not opened. A cause goes on from "because". */
  refused: { path: string; cause: string }[];
}

interface Place {
  /** With its last `/`, or empty at the top. */
  folder: string;
  depth: number;
  /** The zips that it lies in, from the outermost. */
  zips: readonly string[];
}

/** @throws {SourceError} if the hand-in as a whole is past a limit */
export async function unpack(
  top: readonly Item[],
  isIgnored: (path: string) => boolean,
): Promise<Unpacked> {
  const found: Unpacked = { files: [], links: [], refused: [] };
  const used = { items: 0, zips: 0, zipEntries: 0, zipBytes: 0, unpackedBytes: 0 };

  function spend(key: keyof typeof used, amount: number, what: string, unit?: 'MiB'): void {
    if (used[key] + amount > LIMITS[key]) throw pastLimit(what, LIMITS[key], unit);
    used[key] += amount;
  }

  async function walk(items: readonly Item[], place: Place): Promise<void> {
    spend('items', items.length, 'holds more files than');
    if (place.depth > LIMITS.folderDepth)
      throw pastLimit('lies in more folders than', LIMITS.folderDepth);
    // What was handed in unpacked keeps its name, if a zip holds a namesake.
    const isArchive = (item: Item): boolean => item.kind === 'file' && ARCHIVE.test(item.name);
    for (const item of items.toSorted((a, b) => Number(isArchive(a)) - Number(isArchive(b)))) {
      const path = place.folder + item.name.normalize().replaceAll('\\', '/');
      await refusing(path, async () => {
        if (leadsOut(item.name)) throw new SourceError('archive', 'its path leaves the hand-in');
        if (item.kind === 'link') found.links.push(path);
        else if (item.kind === 'folder')
          await walk(item.list(), { ...place, folder: `${path}/`, depth: place.depth + 1 });
        else if (!isArchive(item)) found.files.push({ path, item, zip: place.zips.at(-1) });
        else if (!isIgnored(path)) await enter(item, path, place, items.length === 1);
      });
    }
  }

  async function enter(
    file: FileItem,
    path: string,
    place: Place,
    isAlone: boolean,
  ): Promise<void> {
    if (!/\.zip$/i.test(path)) throw new SourceError('archive', 'only zip archives are unpacked');
    if (place.zips.length >= LIMITS.zipDepth)
      throw pastLimit('nests more zips than', LIMITS.zipDepth);
    spend('zips', 1, 'makes more zips than');
    spend('zipBytes', file.size, 'is larger than', 'MiB');
    const zip = await openZip(await file.read());
    spend('zipEntries', zip.entryCount, 'holds more entries than');
    const { items, bytes } = await zip.contents();
    spend('unpackedBytes', bytes, 'unpacks to more than', 'MiB');
    // As a desktop does it: several files get a folder with the zip's name.
    const needsFolder = !isAlone && items.length > 1;
    const stem = nameOf(path).slice(0, -'.zip'.length).replace(/^\.*$/, 'zip');
    const folder = needsFolder ? `${folderOf(path)}${stem}/` : place.folder;
    await walk(items, { folder, depth: place.depth, zips: [...place.zips, path] });
  }

  async function refusing(path: string, step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      found.refused.push({ path, cause: error.message });
    }
  }

  await walk(top, { folder: '', depth: 0, zips: [] });
  return found;
}
