import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { basename, isAbsolute, join, sep } from 'node:path';
import { isMarkup, markupHoldsProgram } from '../syntax/inline-scripts.ts';
import { extensionOf } from '../syntax/languages.ts';
import { decode } from './decode.ts';
import { readFileBytes } from './read-bytes.ts';

export const STANDARD_INPUT = '-';

/** Notepad and word processors add their own extension to the one that was typed. */
const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)(?:\.(?:txt|rtf|docx?))?$/i;
/** Listed so that reading reports them: a hand-in that is still packed must not go unnoticed. */
const ARCHIVE = /\.(?:zip|rar|7z|tgz|tar(?:\.(?:gz|bz2|xz))?)$/i;
const SKIPPED_FOLDERS = ['node_modules', '.git', '__MACOSX'];

export interface InputOptions {
  /** Globs for files and folders to leave out. */
  ignore?: readonly string[] | undefined;
  /** More extensions, without dots, to find in folders and globs. */
  extensions?: readonly string[] | undefined;
}

export class NoMatchError extends Error {
  override readonly name = 'NoMatchError';
}

/**
 * Expands files, folders and globs into paths, each file once, in an order that does not depend on
 * the file system. A path that cannot be opened is kept, so that reading it reports why.
 *
 * @throws {NoMatchError} when one of the patterns finds nothing, or all that is found is ignored
 */
export async function findInputs(
  patterns: readonly string[],
  { ignore = [], extensions = [] }: InputOptions = {},
): Promise<string[]> {
  const isIgnored = ignore.length > 0 ? (await import('./ignore.ts')).ignoredBy(ignore) : undefined;
  // Real paths are slow to get, and the walk of one folder never reaches a file twice.
  const mayRepeat = patterns.length > 1 || patterns.some(isGlob);
  const byIdentity = new Map<string, string>();
  for (const pattern of patterns) {
    const paths = await expand(pattern, extensions);
    if (paths.length === 0) {
      const others = extensions.filter((extension) => !SOURCE_FILE.test(`.${extension}`));
      const kinds = ['JavaScript', 'TypeScript', ...others.map((extension) => `.${extension}`)];
      throw new NoMatchError(`No ${kinds.join(' or ')} file matches "${pattern}".`);
    }
    for (const path of paths) {
      if (path !== STANDARD_INPUT && isIgnored?.(path)) continue;
      const identity = mayRepeat ? identityOf(path) : path;
      if (!byIdentity.has(identity)) byIdentity.set(identity, path);
    }
  }
  if (patterns.length > 0 && byIdentity.size === 0) {
    throw new NoMatchError('Every file that was found is ignored.');
  }
  return [...byIdentity.values()];
}

async function expand(pattern: string, extensions: readonly string[]): Promise<string[]> {
  if (pattern === STANDARD_INPUT) return [pattern];
  // A name on disk wins over a glob, so that `sum[1].js` means itself.
  const found = lookUp(pattern);
  if (found === 'missing') return pattern === '' ? [] : expandGlob(pattern, extensions);
  return found !== 'forbidden' && found.isDirectory() ? walkFolder(pattern, extensions) : [pattern];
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
function walkFolder(folder: string, extensions: readonly string[]): string[] {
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
        return SKIPPED_FOLDERS.includes(entry.name) ? [] : walkFolder(path, extensions);
      return entry.isFile() && isHandIn(path, extensions) ? [path] : [];
    });
}

async function expandGlob(pattern: string, extensions: readonly string[]): Promise<string[]> {
  const { globSync, isDynamicPattern } = await import('tinyglobby');
  const glob = pattern.replaceAll(sep, '/');
  if (!isDynamicPattern(glob)) return [];
  const skipped = SKIPPED_FOLDERS.filter((name) => !glob.split('/').includes(name));
  const matches = globSync(glob, {
    absolute: isAbsolute(pattern),
    dot: true,
    onlyFiles: false,
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: skipped.map((name) => `**/${name}/**`),
  });
  return matches.sort().flatMap((path) => {
    // `ignore` only saves time: it does not reach above the working directory.
    if (path.split('/').some((part) => skipped.includes(part))) return [];
    if (path.endsWith('/')) return walkFolder(path, extensions);
    return isHandIn(path, extensions) ? [path] : [];
  });
}

function isHandIn(path: string, extensions: readonly string[]): boolean {
  const name = basename(path);
  // macOS puts a binary `._name` beside each file in an archive.
  if (name.startsWith('._')) return false;
  if (extensions.includes(extensionOf(name))) return true;
  return SOURCE_FILE.test(name) || ARCHIVE.test(name) || (isMarkup(name) && mayHoldCode(path));
}

/** A page that only loads its scripts is no program, and would fail each `require` rule. */
function mayHoldCode(page: string): boolean {
  try {
    const { text } = decode(readFileBytes(page), page);
    return markupHoldsProgram(page, text);
  } catch {
    // Reading it again will report why.
    return true;
  }
}

function identityOf(path: string): string {
  try {
    return path === STANDARD_INPUT ? path : realpathSync.native(path);
  } catch {
    return path;
  }
}
