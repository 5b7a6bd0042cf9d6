import { buildSync } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { licencesOf } from './licences.ts';
import { patchBabel } from './patch-babel.ts';

/** What an ordinary run needs. The other dependencies are loaded from node_modules, on demand. */
const BUNDLED = [
  ...['@babel/parser', 'ast-types', 'commander', 'diff', 'esquery'],
  ...['fastest-levenshtein', 'picocolors', 'picomatch', 'recast'],
];

/**
 * Replaces main.js in `folder` by a bundle, with its libraries' licences beside it. Finding and
 * loading the modules one by one takes longer than Node's own start.
 */
export function bundleCommand(checkout: string, folder: string): void {
  const path = join(folder, 'main.js');
  const { metafile } = buildSync({
    absWorkingDir: checkout,
    entryPoints: ['src/hosts/cli/main.ts'],
    outfile: path,
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Recast would load esprima only to parse, which it never does here.
    external: [
      'esprima',
      '#guest-scripts',
      '#suite-script',
      ...Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
    ],
    alias: { '#translators': './src/hosts/engines/translators.ts' },
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    legalComments: 'none',
    metafile: true,
    logLevel: 'error',
  });
  writeFileSync(path, patchBabel(readFileSync(path, 'utf8')));
  writeFileSync(
    join(folder, 'main.licences.txt'),
    licencesOf(Object.keys(metafile.inputs), checkout),
  );
}
