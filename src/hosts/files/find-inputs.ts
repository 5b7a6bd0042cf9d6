import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { basename, isAbsolute, join, normalize, relative, sep } from 'node:path';
import { ARCHIVE, SOURCE_FILE } from '../../grading/intake/file-kinds.ts';
import { isMarkup, isPage, markupHoldsProgram } from '../../syntax/inline-scripts.ts';
import { extensionOf } from '../../syntax/languages.ts';
import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';
import { decode } from './decode.ts';
import { mayExhaustHeap } from './heap.ts';
import { involvesLink, linksAsEmpty } from './links.ts';
import { readFileBytes } from './read-bytes.ts';

export const STANDARD_INPUT = '-';

const SKIPPED_FOLDERS = ['node_modules', '.git', '__MACOSX', 'site-packages'];

export interface InputOptions {
  /** Globs for files and folders to leave out. */
  ignore?: readonly string[] | undefined;
  /** More extensions, without dots, to find in folders and globs. */
  extensions?: readonly string[] | undefined;
}

export interface FindOptions extends InputOptions {
  /** Told of each link that was not followed, and that might have led to code. */
  onSkippedLink?: ((path: string) => void) | undefined;
  /** False also skips a path that is given, if it is a link or leads through one. */
  followNamedLinks?: boolean | undefined;
}

export interface SearchOptions extends FindOptions {
  /** With this, a page that only loads its scripts is found too, and told of. */
  onLoader?: ((path: string) => void) | undefined;
}

export class NoMatchError extends Error {
  override readonly name = 'NoMatchError';
}

/** One search: the extensions that it wants, and the links that it has passed over so far. */
interface Search extends Pick<SearchOptions, 'onLoader'> {
  extensions: readonly string[];
  links: Set<string>;
}

/**
 * Expands files, folders and globs into paths, each file once, in an order that does not depend on
 * the file system. A path that cannot be opened is kept, so that reading it reports why.
 *
 * @throws {NoMatchError} when one of the patterns finds nothing, or all that is found is ignored
 */
export async function findInputs(
  patterns: readonly string[],
  options: FindOptions = {},
): Promise<string[]> {
  warnOfUnknownOptions(options, ['ignore', 'extensions', 'onSkippedLink', 'followNamedLinks']);
  return searchInputs(patterns, options);
}

/** As `findInputs`, with an option that only the command has. */
export async function searchInputs(
  patterns: readonly string[],
  options: SearchOptions,
): Promise<string[]> {
  const {
    ignore = [],
    extensions = [],
    onSkippedLink,
    followNamedLinks = true,
    onLoader,
  } = options;
  const isIgnored = ignore.length > 0 ? (await import('./ignore.ts')).ignoredBy(ignore) : undefined;
  const links = new Set<string>();
  const found: string[][] = [];
  for (const pattern of patterns)
    found.push(await expand(pattern, { extensions, links, onLoader }));
  const wanted = found.flat().filter((path) => path === STANDARD_INPUT || !isIgnored?.(path));
  const barred = new Set(followNamedLinks ? [] : wanted.filter(involvesLink));
  // Before any error, since a link may be the reason why nothing matches.
  for (const link of [...new Set([...links, ...barred])].sort()) {
    if (!isIgnored?.(link)) onSkippedLink?.(link);
  }

  const unmatched = patterns.find((_, index) => found[index]?.length === 0);
  if (unmatched !== undefined) throw noMatch(unmatched, extensions);
  if (patterns.length > 0 && wanted.length === 0) {
    throw new NoMatchError('Every file that was found is ignored.');
  }
  const inputs = wanted.filter((path) => !barred.has(path));
  // Real paths are slow to get, and the walk of one folder never reaches a file twice.
  return patterns.length > 1 || patterns.some(isGlob) ? eachFileOnce(inputs) : inputs;
}

function eachFileOnce(paths: readonly string[]): string[] {
  const byIdentity = new Map<string, string>();
  for (const path of paths) {
    const identity = identityOf(path);
    if (!byIdentity.has(identity)) byIdentity.set(identity, path);
  }
  return [...byIdentity.values()];
}

function noMatch(pattern: string, extensions: readonly string[]): NoMatchError {
  const others = extensions.filter((extension) => !SOURCE_FILE.test(`.${extension}`));
  const kinds = ['JavaScript', 'TypeScript', ...others.map((extension) => `.${extension}`)];
  return new NoMatchError(`No ${kinds.join(' or ')} file matches "${pattern}".`);
}

async function expand(pattern: string, search: Search): Promise<string[]> {
  if (pattern === STANDARD_INPUT) return [pattern];
  // A name on disk wins over a glob, so that `sum[1].js` means itself.
  const found = lookUp(pattern);
  if (found === 'missing') return pattern === '' ? [] : expandGlob(pattern, search);
  return found !== 'forbidden' && found.isDirectory() ? walkFolder(pattern, search) : [pattern];
}

function isGlob(pattern: string): boolean {
  return lookUp(pattern) === 'missing';
}

function lookUp(path: string): Stats | 'missing' | 'forbidden' {
  try {
    return statSync(path);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EACCES' ? 'forbidden' : 'missing';
  }
}

/** Not a glob, because those pass over an unreadable folder in silence. Links are not followed. */
function walkFolder(folder: string, search: Search): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [folder];
  }
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory())
        return SKIPPED_FOLDERS.includes(entry.name) ? [] : walkFolder(path, search);
      if (entry.isSymbolicLink()) skipLink(path, search);
      return entry.isFile() && isHandIn(path, search) ? [path] : [];
    });
}

async function expandGlob(pattern: string, search: Search): Promise<string[]> {
  const { globSync, isDynamicPattern } = await import('tinyglobby');
  const glob = pattern.replaceAll(sep, '/');
  if (!isDynamicPattern(glob)) return [];
  const skipped = SKIPPED_FOLDERS.filter((name) => !glob.split('/').includes(name));
  const absolute = isAbsolute(pattern);
  const { fs, isLink, entered } = linksAsEmpty();
  const matches = globSync(glob, {
    fs,
    absolute,
    dot: true,
    onlyFiles: false,
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: skipped.map((name) => `**/${name}/**`),
  });
  const enteredLinks = entered.map((link) => (absolute ? link : relative('.', link)));
  return [...matches.sort(), ...enteredLinks].flatMap((path) => {
    // `ignore` only saves time: it does not reach above the working directory.
    if (path.split('/').some((part) => skipped.includes(part))) return [];
    if (isLink(path)) {
      skipLink(normalize(path.replace(/\/$/, '')), search);
      return [];
    }
    if (path.endsWith('/')) return walkFolder(path, search);
    return isHandIn(path, search) ? [path] : [];
  });
}

/** Notes a link, unless it stands for something that would be passed over anyway. */
function skipLink(path: string, { extensions, links }: Search): void {
  const name = basename(path);
  const target = lookUp(path);
  const isFile = typeof target !== 'string' && !target.isDirectory();
  const isWanted = isFile
    ? hasWantedName(name, extensions) || isMarkup(name)
    : !SKIPPED_FOLDERS.includes(name);
  if (isWanted) links.add(path);
}

function isHandIn(path: string, { extensions, onLoader }: Search): boolean {
  const name = basename(path);
  // macOS puts a binary `._name` beside each file in an archive.
  if (name.startsWith('._')) return false;
  if (hasWantedName(name, extensions)) return true;
  const role = isMarkup(name) ? roleOf(path) : 'content';
  if (role !== 'loader' || !onLoader) return role === 'code';
  onLoader(path);
  return true;
}

/** Reading an archive reports it: a hand-in that is still packed must not go unnoticed. */
function hasWantedName(name: string, extensions: readonly string[]): boolean {
  return extensions.includes(extensionOf(name)) || SOURCE_FILE.test(name) || ARCHIVE.test(name);
}

/** A page that only loads its scripts is no program alone, and would fail each `require` rule. */
function roleOf(page: string): 'code' | 'loader' | 'content' {
  try {
    const { text } = decode(readFileBytes(page), page);
    if (isPage(page) && mayExhaustHeap(text, 'page')) return 'code';
    if (markupHoldsProgram(page, text)) return 'code';
    return isPage(page) && /<script\b/i.test(text) ? 'loader' : 'content';
  } catch {
    // Reading it again will report why.
    return 'code';
  }
}

function identityOf(path: string): string {
  try {
    return path === STANDARD_INPUT ? path : realpathSync.native(path);
  } catch {
    return path;
  }
}
