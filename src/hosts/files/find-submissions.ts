import { readdirSync, type Dirent } from 'node:fs';
import { join, relative, sep } from 'node:path';
import {
  NoMatchError,
  searchInputs,
  type InputOptions,
  type SearchOptions,
} from './find-inputs.ts';
import { ignoredBy } from './ignore.ts';
import type { ProgramPaths } from './program-paths.ts';
import { describeSystemError } from './system-error.ts';

export interface ClassFolder {
  /** Each submission's name and files, in the order in which a person would list them. */
  submissions: Map<string, ProgramPaths>;
  /** Loose files that are not code, from the class's folder. */
  others: string[];
  /** The links that were not followed. */
  links: string[];
}

/** What tools leave behind. Such a folder is a submission only if code is found in it. */
const CLUTTER = /^(?:\.|node_modules$|__MACOSX$)/;

/**
 * Groups the files that `findInputs` finds by the entry of `folder` that holds them. A subfolder
 * without any is kept, and so is a link, which is not followed.
 *
 * @throws {NoMatchError} if the folder cannot be listed
 */
export async function findSubmissions(
  folder: string,
  { ignore = [], extensions }: InputOptions,
  isExempt: (path: string) => boolean,
): Promise<ClassFolder> {
  const isIgnored = ignoredBy(ignore);
  const isWanted = (path: string): boolean => !isIgnored(path) && !isExempt(path);
  const entries = entriesOf(folder).filter(({ name }) => isWanted(join(folder, name)));
  const filesOf = new Map(entries.map(({ name }): [string, string[]] => [name, []]));
  const links: string[] = [];
  const pages = new Set<string>();
  const code = await codeIn(folder, {
    extensions,
    onSkippedLink: (link) => links.push(link),
    onLoader: (page) => pages.add(page),
  });
  for (const path of code.filter(isWanted)) {
    const [name = ''] = relative(folder, path).split(sep);
    filesOf.get(name)?.push(path);
  }

  const found: ClassFolder = { submissions: new Map(), others: [], links: links.filter(isWanted) };
  for (const entry of entries) {
    const inputs = filesOf.get(entry.name) ?? [];
    const loaders = inputs.filter((path) => pages.has(path));
    const hasCode = inputs.length > loaders.length;
    // What lies beside a loose file is another student's.
    const folders = entry.isDirectory() ? [join(folder, entry.name)] : [];
    if (!hasCode && CLUTTER.test(entry.name)) continue;
    if (!hasCode && entry.isFile()) found.others.push(entry.name);
    else found.submissions.set(entry.name, { inputs, loaders, folders });
  }
  return found;
}

/** Keeps a folder named `-` from meaning standard input. */
function asPattern(folder: string): string {
  return join(folder, sep);
}

function entriesOf(folder: string): Dirent[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => compare(a.name, b.name));
  } catch (error) {
    throw new NoMatchError(`Could not open the folder "${folder}": ${describeSystemError(error)}.`);
  }
}

async function codeIn(folder: string, options: SearchOptions): Promise<string[]> {
  try {
    return await searchInputs([asPattern(folder)], options);
  } catch (error) {
    if (error instanceof NoMatchError) return [];
    throw error;
  }
}
