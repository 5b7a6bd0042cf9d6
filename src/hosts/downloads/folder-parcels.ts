import { join } from 'node:path';
import {
  ARCHIVE,
  documentKindOf,
  isHidden,
  isPlainText,
  isScript,
  isToolConfig,
} from '../../grading/intake/file-kinds.ts';
import { isMarkup } from '../../syntax/inline-scripts.ts';
import { leadsOut, type Item } from './items.ts';
import type { Parcels } from './platform-parcels.ts';
import { readHandIn, type IntakeOptions, type Parcel } from './read-hand-in.ts';

/** Each subfolder is a student's, and so is each loose file that may be someone's work. */
export async function folderParcels(
  all: readonly Item[],
  folder: string,
  options: IntakeOptions,
): Promise<Parcels> {
  const items = all.filter(({ name }) => !options.ignoresOnDisk?.(join(folder, name)));
  const isFlat = items.filter(({ kind }) => kind === 'file').length * 2 > items.length;

  async function isStudent(item: Item): Promise<boolean> {
    const { kind, name } = item;
    if (leadsOut(name) || options.ignores(name)) return false;
    if (isToolConfig(name) && !options.judgesEveryScript) return false;
    if (kind !== 'file') return !isHidden(name) || hasCode(item);
    if (isScript(name, options.extensions) || ARCHIVE.test(name)) return true;
    if (documentKindOf(name) !== undefined || (isFlat && isPlainText(name))) return true;
    return (isMarkup(name) || isPlainText(name)) && hasCode(item);
  }

  async function hasCode(item: Item): Promise<boolean> {
    const { files, unreadable } = await readHandIn(parcelOf(item, folder), options);
    return unreadable.length > 0 || files.some(({ role }) => role === 'own');
  }

  const found: Parcels = { platform: 'folder', parcels: [], strays: [] };
  for (const item of items) {
    if (await isStudent(item)) found.parcels.push(parcelOf(item, folder));
    else if (!isHidden(item.name) || leadsOut(item.name)) found.strays.push(item.name);
  }
  return found;
}

/** `folder` is where the item lies. What lies beside a loose file is another student's. */
export function parcelOf(item: Item, folder: string): Parcel {
  const name = item.name.normalize();
  const student = { id: name, name };
  if (item.kind === 'folder') return { student, folder: join(folder, item.name), items: item.list };
  const unpackedAs = item.kind === 'file' ? /^(.*[^.].*)\.zip$/i.exec(item.name)?.[1] : undefined;
  return { student, folder: join(folder, unpackedAs ?? ''), items: () => [item] };
}
