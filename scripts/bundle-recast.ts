import { buildSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { licencesOf } from './licences.ts';

/** Both are relative to dist/. */
export const BROWSER_RECAST = './web/recast.js';
export const BROWSER_RECAST_LICENCES = './web/recast.licences.txt';

/**
 * Recast asks Node's `os` for the line end, which stops a bundler from building the main entry for
 * a browser. A package's `browser` field cannot reach into its dependencies, so ours swaps all of
 * recast for this copy, which does not ask. Node never loads it.
 */
export function bundleRecastForBrowsers(checkout: string, dist: string): void {
  const { metafile, outputFiles } = buildSync({
    absWorkingDir: checkout,
    entryPoints: ['recast'],
    bundle: true,
    platform: 'browser',
    format: 'cjs',
    // Recast would load esprima only to parse, which it never does here.
    external: ['os', 'esprima'],
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const code = (outputFiles[0]?.text ?? '').replaceAll(/require\("(os|esprima)"\)/g, '({})');
  const path = join(dist, BROWSER_RECAST);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
  writeFileSync(
    join(dist, BROWSER_RECAST_LICENCES),
    licencesOf(Object.keys(metafile.inputs), checkout),
  );
}
