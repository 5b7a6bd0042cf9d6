import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import picomatch from 'picomatch/posix.js';

export interface Watch {
  add: (patterns: readonly string[]) => void;
  /** Waits for the next save, and gives the absolute paths touched since it last answered. */
  changes: () => Promise<Set<string>>;
  close: () => Promise<void>;
}

/** Editors save in several steps, and a formatter may follow. */
const SETTLING_MILLISECONDS = 100;

/** Watches files, folders and the folders that globs start in. It is ready when the promise is. */
export async function watchPatterns(
  patterns: readonly string[],
  onError: (error: unknown) => void,
): Promise<Watch> {
  const roots = new Set<string>();
  function toWatch(pattern: string): string[] {
    const root = rootOf(pattern);
    roots.add(root);
    // Only its folder sees a file come back after it was deleted.
    return statSync(root, { throwIfNoEntry: false })?.isFile() ? [dirname(root), root] : [root];
  }
  const isElsewhere = (path: string): boolean =>
    ![...roots].some((root) => isNeededFor(resolve(path), root));

  const watcher = watch(patterns.flatMap(toWatch), {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: [/[\\/](node_modules|\.git)$/, isElsewhere],
  });
  let touched = new Set<string>();
  let wake = (): void => undefined;
  watcher.on('error', onError).on('all', (_, path) => {
    touched.add(resolve(path));
    wake();
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));

  return {
    add: (more) => void watcher.add(more.flatMap(toWatch)),
    async changes(): Promise<Set<string>> {
      if (touched.size === 0) await new Promise<void>((woken) => (wake = woken));
      await new Promise((settled) => setTimeout(settled, SETTLING_MILLISECONDS));
      const paths = touched;
      touched = new Set();
      return paths;
    },
    close: () => watcher.close(),
  };
}

function isNeededFor(path: string, root: string): boolean {
  return path === root || path === dirname(root) || path.startsWith(join(root, sep));
}

function rootOf(pattern: string): string {
  return resolve(existsSync(pattern) ? pattern : picomatch.scan(pattern).base);
}
