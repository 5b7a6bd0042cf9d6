import { realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { HandIn, Platform, Student } from '../../grading/hand-in.ts';
import { ARCHIVE, freePath, isToolConfig, SOURCE_FILE } from '../../grading/intake/file-kinds.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { NoMatchError } from '../files/find-inputs.ts';
import { describeSystemError } from '../files/system-error.ts';
import { fileAt, listFolder } from './disk.ts';
import { folderParcels, parcelOf } from './folder-parcels.ts';
import { leadsOut, type Item } from './items.ts';
import { LIMITS, pastLimit } from './limits.ts';
import { mayBeWork, platformParcels, type Parcels } from './platform-parcels.ts';
import { readHandIn, type IntakeOptions, type Parcel } from './read-hand-in.ts';
import { openZip } from './zip.ts';

export type { IntakeOptions };

export interface Download {
  title: string;
  platform: Platform;
  /** Where the students' entries lie, or would if the zip were unpacked. */
  folder: string;
  /** In the order in which a person would list them. Each is read only when it is asked for. */
  students: (Student & { read: () => Promise<HandIn> })[];
  /** Entries that belong to nobody. */
  strays: string[];
  close: () => void;
}

interface Level {
  items: readonly Item[];
  folder: string;
}

const MOST_WRAPPINGS = 3;

const { compare } = new Intl.Collator('en', { numeric: true });

/** @throws {NoMatchError} if it is neither a folder nor a zip that can be opened */
export async function openDownload(path: string, options: IntakeOptions): Promise<Download> {
  const stats = statsOf(path, 'the folder ');
  const isZip = stats.isFile() && ARCHIVE.test(path);
  let close = (): void => undefined;
  try {
    let top: Level;
    if (isZip) {
      if (!/\.zip$/i.test(path)) throw new SourceError('archive', 'unpack it, and give the folder');
      const zip = await openZip(path);
      close = zip.close;
      if (zip.entryCount > LIMITS.downloadEntries)
        throw pastLimit('holds more entries than', LIMITS.downloadEntries);
      top = topOfZip((await zip.contents()).items, path);
    } else {
      top = { items: listFolder(path, options.isExempt), folder: path };
    }
    const { platform, parcels, strays, folder } = (await platformWithin(top, options)) ?? {
      ...(await folderParcels(top.items, top.folder, options)),
      folder: top.folder,
    };
    const students = withDistinctIds(parcels)
      .map((parcel) => ({ ...parcel.student, read: () => readHandIn(parcel, options) }))
      .sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
    const title = basename(resolve(path), isZip ? extname(path) : '');
    return { title, platform, folder, students, strays: strays.sort(compare), close };
  } catch (error) {
    close();
    if (!(error instanceof SourceError)) throw error;
    throw new NoMatchError(
      `Could not open ${isZip ? '' : 'the folder '}"${path}": ${error.message}.`,
    );
  }
}

/**
 * One student's folder, zip or file.
 *
 * @throws {NoMatchError} if there is none
 */
export async function openHandIn(path: string, options: IntakeOptions): Promise<HandIn> {
  const stats = statsOf(path, '');
  const name = basename(resolve(path));
  if (stats.isFile())
    return readHandIn(parcelOf(fileAt(realpathSync(path), name), dirname(path)), options);
  const items = (): Item[] => itemsOfOne(path, options);
  return readHandIn({ student: { id: name, name }, folder: path, items }, options);
}

/** Grades and feedback are filed by id, and two folders may differ only in how an accent is stored. */
function withDistinctIds(parcels: readonly Parcel[]): Parcel[] {
  const ids = new Set<string>();
  return parcels.map((parcel) => {
    const id = freePath(parcel.student.id, (each) => ids.has(each));
    ids.add(id);
    return { ...parcel, student: { ...parcel.student, id } };
  });
}

/** The teacher's files are no part of a hand-in, unless it is the starter or the solution itself. */
function itemsOfOne(folder: string, { isExempt }: IntakeOptions): Item[] {
  const all = listFolder(folder, () => false);
  const isExemptItem = ({ name }: Item): boolean => isExempt(join(folder, name));
  const isSolution =
    all.filter(mayBeWork).every(isExemptItem) &&
    all.filter(isExemptItem).every(({ name }) => SOURCE_FILE.test(name) && !isToolConfig(name));
  return isSolution || isExempt(folder) ? all : listFolder(folder, isExempt);
}

/** A zip of one folder stands for that folder. Any other unpacks to a folder of its own name. */
function topOfZip(items: readonly Item[], path: string): Level {
  const [only, ...others] = items.filter(mayBeWork);
  const own = { items, folder: path.slice(0, -'.zip'.length) };
  if (only?.kind !== 'folder' || others.length > 0 || leadsOut(only.name)) return own;
  if (platformParcels(items, own.folder, [])) return own;
  const beside = items.filter((item) => item !== only);
  return { items: [...only.list(), ...beside], folder: join(dirname(path), only.name) };
}

/** A platform's download at this level, or in the one folder or zip that lies here. */
async function platformWithin(
  { items, folder }: Level,
  options: IntakeOptions,
  depth = 0,
): Promise<(Parcels & Pick<Level, 'folder'>) | undefined> {
  const here = platformParcels(items, folder, options.starter);
  if (here) return { ...here, folder };
  const [only, ...others] = items.filter(mayBeWork);
  if (!only || others.length > 0 || depth === MOST_WRAPPINGS || leadsOut(only.name))
    return undefined;
  const inside = { items: await contentsOf(only), folder: parcelOf(only, folder).folder };
  const found = await platformWithin(inside, options, depth + 1);
  found?.strays.push(...items.filter((item) => item !== only).map(({ name }) => name));
  return found;
}

async function contentsOf(item: Item): Promise<Item[]> {
  try {
    if (item.kind === 'folder') return item.list();
    if (item.kind === 'link' || !/\.zip$/i.test(item.name) || item.size > LIMITS.zipBytes)
      return [];
    const zip = await openZip(await item.read());
    return zip.entryCount > LIMITS.zipEntries ? [] : (await zip.contents()).items;
  } catch (error) {
    // It is then one student's, and is refused when it is read.
    if (error instanceof SourceError) return [];
    throw error;
  }
}

function statsOf(path: string, kind: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    const what = ARCHIVE.test(path) ? '' : kind;
    throw new NoMatchError(`Could not open ${what}"${path}": ${describeSystemError(error)}.`);
  }
}
