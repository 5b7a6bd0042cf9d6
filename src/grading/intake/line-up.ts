import { folderOf, isHidden, isScript, isScriptOrPage, nameOf } from './file-kinds.ts';
import { isNamedIn, type ReceivedFile, type SortingRules } from './received.ts';

export interface LinedUp {
  /** The folders that were taken off, with the last `/`. */
  wrapping: string;
  /** The path from the hand-in's top, for a path as it was received. */
  pathOf: (received: string) => string;
}

/** A part of a project, and not a wrapping around one. */
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|js)\/$/;

/** Finds the paths under which the starter and the tests know a student's files. */
export function lineUp(files: readonly ReceivedFile[], rules: SortingRules): LinedUp {
  const code = files.filter(({ path, entry }) => !entry && isScriptOrPage(path, rules.extensions));
  const isNeeded = ({ path }: ReceivedFile): boolean =>
    (path.endsWith('.json') && !isHidden(path)) || isNamedIn(code, path);
  const around = commonFolderOf(code.length > 0 ? code : files.filter(({ entry }) => !entry));
  const outside = files.filter((file) => !file.path.startsWith(around) && isNeeded(file));
  const wrapping = wrappingWithin(commonFolderOf([{ path: around }, ...outside]), files, rules);

  const moved = new Map(files.map(({ path }) => [path, path]));
  const taken = new Set(moved.values());
  function move({ path }: ReceivedFile, to: (current: string) => string | undefined): void {
    const current = moved.get(path) ?? path;
    const target = to(current);
    if (target === undefined || taken.has(target)) return;
    taken.delete(current);
    taken.add(target);
    moved.set(path, target);
  }
  const unwrapped = (path: string): string =>
    path.startsWith(wrapping) ? path.slice(wrapping.length) : path;

  // Outermost first, so that each has left its place before another needs it.
  for (const file of files.toSorted((a, b) => a.path.length - b.path.length)) move(file, unwrapped);
  for (const file of files)
    if (file.sentAs !== undefined && !isNamedIn(code, file.path)) move(file, () => file.sentAs);
  const loose = code.map(({ path }) => moved.get(path) ?? path);
  if (loose.every((path) => !path.includes('/'))) {
    const placeOf = placesInStarter(loose, rules);
    for (const file of code) move(file, placeOf);
  }
  return { wrapping, pathOf: (path) => moved.get(path) ?? unwrapped(path) };
}

function commonFolderOf(files: readonly { path: string }[]): string {
  let folder = folderOf(files[0]?.path ?? '');
  while (!files.every(({ path }) => path.startsWith(folder)))
    folder = folderOf(folder.slice(0, -1));
  return folder;
}

/** Of the folders down to `common`, the one that is most like the starter's top, or else the last. */
function wrappingWithin(
  common: string,
  files: readonly ReceivedFile[],
  { starter }: SortingRules,
): string {
  const paths = new Set(files.map(({ path }) => path));
  const matchesAt = (top: string): number =>
    starter.filter(({ path }) => paths.has(top + path)).length;
  const tops = ['', ...[...common.matchAll(/\//g)].map(({ index }) => common.slice(0, index + 1))];
  const isPart = (top: string): boolean =>
    SOURCE_FOLDER.test(top) ||
    starter.some(({ path }) => path.startsWith(`${nameOf(top.slice(0, -1))}/`));
  const usual = tops.findLast((top) => top === '' || !isPart(top)) ?? '';
  return tops.reduce((best, top) => (matchesAt(top) > matchesAt(best) ? top : best), usual);
}

/** An upload form takes no folders: `power.js` is then the starter's `src/power.js`. */
function placesInStarter(
  names: readonly string[],
  { starter, extensions }: SortingRules,
): (name: string) => string | undefined {
  const paths = starter.map(({ path }) => path);
  function namesakeOf(name: string): string | undefined {
    const namesakes = paths.filter((path) => nameOf(path) === name);
    return paths.includes(name) ? name : namesakes.length === 1 ? namesakes[0] : undefined;
  }
  const [first = ''] = names.flatMap((name) =>
    isScript(name, extensions) ? (namesakeOf(name) ?? []) : [],
  );
  return (name) =>
    namesakeOf(name) ?? (isScript(name, extensions) ? folderOf(first) + name : undefined);
}
