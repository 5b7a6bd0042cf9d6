import { join } from 'node:path';
import type { Platform } from '../../grading/hand-in.ts';
import { ARCHIVE, isHidden, nameOf, SOURCE_FILE } from '../../grading/intake/file-kinds.ts';
import {
  readCanvasName,
  readMoodleName,
  resentNames,
  type PlatformName,
} from '../../grading/intake/platform-names.ts';
import type { FileText } from '../../syntax/parse.ts';
import type { Item } from './items.ts';
import type { Parcel } from './read-hand-in.ts';

export interface Parcels {
  platform: Platform;
  parcels: Parcel[];
  /** The names of the items that belong to nobody. */
  strays: string[];
}

type Named = PlatformName & { item: Item };

const READERS = [
  ['moodle', readMoodleName],
  ['canvas', readCanvasName],
] as const;

/**
 * Undefined unless a platform named most of the items. Only these names say whose a file is, and
 * nothing that lies further down.
 */
export function platformParcels(
  items: readonly Item[],
  folder: string,
  starter: readonly FileText[],
): Parcels | undefined {
  for (const [platform, readName] of READERS) {
    const named: Named[] = [];
    const strays: Item[] = [];
    for (const item of items) {
      const name = readName(item.name.normalize());
      if (name) named.push({ ...name, item });
      else strays.push(item);
    }
    if (named.length === 0 || named.length < strays.filter(mayBeWork).length) continue;
    const groups = groupsOf(named);
    if (platform === 'canvas' && !hasUserIds(groups)) continue;
    const parcels = parcelsOf(groups, folder, platform === 'canvas' ? starter : undefined);
    return { platform, parcels, strays: strays.map(({ name }) => name) };
  }
  return undefined;
}

export function mayBeWork({ kind, name }: Item): boolean {
  return !isHidden(name) && (kind !== 'file' || SOURCE_FILE.test(name) || ARCHIVE.test(name));
}

function groupsOf(named: readonly Named[]): [Named, ...Named[]][] {
  const groups = new Map<string, [Named, ...Named[]]>();
  for (const each of named) {
    const group = groups.get(each.prefix);
    if (group) group.push(each);
    else groups.set(each.prefix, [each]);
  }
  return [...groups.values()];
}

/** `ann_1_2_sum.js` and `bo_1_2_sum.js`, or `lab_1_2_ann.js` and `lab_1_2_bo.js`, are not Canvas's. */
function hasUserIds(groups: readonly [Named, ...Named[]][]): boolean {
  const ids = new Set(groups.map(([{ student }]) => student.id));
  const [only = []] = groups;
  if (groups.length === 1) return only.length === 1 || [...ids].some((id) => id.length > 2);
  return ids.size * 2 > groups.length;
}

/** With a `starter`, the numbers that Canvas adds to names are looked for. */
function parcelsOf(
  groups: readonly [Named, ...Named[]][],
  folder: string,
  starter: readonly FileText[] | undefined,
): Parcel[] {
  const namesOfEach = groups.map((group) => group.flatMap(itemsOf).map(({ name }) => name));
  const starterNames = starter?.map(({ path }) => nameOf(path));
  const firstNameOf = starterNames && resentNames(namesOfEach, starterNames);
  const usualName = commonestOf(namesOfEach.flat().filter((name) => SOURCE_FILE.test(name)));
  return groups.map((group, index) => {
    const [{ student, prefix, item, rest }] = group;
    const withFirstName = (each: Item): Item =>
      each.kind === 'file'
        ? { ...each, sentAs: firstNameOf?.(each.name, namesOfEach[index] ?? []) }
        : each;
    return {
      student,
      usualName,
      folder: join(folder, rest === '' ? item.name : prefix),
      items: () => group.flatMap(itemsOf).map(withFirstName),
    };
  });
}

/** With the platform's prefix off. */
function itemsOf({ item, rest, entry }: Named): Item[] {
  const items =
    item.kind === 'folder' && rest === '' ? listed(item) : [{ ...item, name: rest || item.name }];
  return items.map((each) =>
    each.kind === 'file' && each.name.endsWith('.html') ? { ...each, entry } : each,
  );
}

/** A folder that cannot be listed stays as it is, and is refused when its hand-in is read. */
function listed(folder: Item & { kind: 'folder' }): Item[] {
  try {
    return folder.list();
  } catch {
    return [folder];
  }
}

function commonestOf(names: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
