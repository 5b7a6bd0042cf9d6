import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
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
  const watcher = watch(patterns.map(rootOf), {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: /[\\/](node_modules|\.git)$/,
  });
  let touched = new Set<string>();
  let wake = (): void => undefined;
  watcher.on('error', onError).on('all', (_, path) => {
    touched.add(resolve(path));
    wake();
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));

  return {
    add: (more) => void watcher.add(more.map(rootOf)),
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

function rootOf(pattern: string): string {
  return resolve(existsSync(pattern) ? pattern : picomatch.scan(pattern).base);
}
