import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { resolve } from 'node:path';

export const LINK_REFUSED = {
  code: 'link',
  message: 'This is a link, or lies behind one. Hand in the file itself.',
};

/** Whether the path is a link or leads through one. */
export function involvesLink(path: string): boolean {
  try {
    return realpathSync(path) !== resolve(path);
  } catch {
    // Reading it will report why.
    return false;
  }
}

interface LinksAsEmpty {
  fs: { readdirSync: typeof readdirSync };
  isLink: (path: string) => boolean;
  /** The links to folders in which the glob would have looked, as absolute paths. */
  entered: string[];
}

/**
 * A view of the disk for a glob, which would either follow links or drop them in silence. Here a
 * link looks like a file or an empty folder, so the glob's own rules tell whether it matters.
 */
export function linksAsEmpty(): LinksAsEmpty {
  const links = new Set<string>();
  const entered: string[] = [];
  const isLink = (path: string): boolean => links.has(resolve(path));

  function list(folder: string): Dirent[] {
    if (isLink(folder)) {
      entered.push(resolve(folder));
      return [];
    }
    return readdirSync(folder, { withFileTypes: true }).map((entry) => {
      if (!entry.isSymbolicLink()) return entry;
      const path = resolve(folder, entry.name);
      links.add(path);
      return Object.assign(entry, {
        isSymbolicLink: () => false,
        isFile: () => !leadsToFolder(path),
        isDirectory: () => leadsToFolder(path),
      });
    });
  }
  return { fs: { readdirSync: list as unknown as typeof readdirSync }, isLink, entered };
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    return false;
  }
}
