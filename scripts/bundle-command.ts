import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { BUNDLE, CODE_CACHE, WORKER_CODE_CACHE } from '../src/cli/load-bundle.ts';
import { withShortCuts } from './bundle-babel.ts';
import { licencesOf } from './licences.ts';

/** What an ordinary run needs. The other dependencies are loaded from node_modules, on demand. */
const BUNDLED = [
  ...['@babel/parser', 'ast-types', 'commander', 'diff', 'esquery'],
  ...['fastest-levenshtein', 'picocolors', 'picomatch', 'recast'],
];

/** Writes the command as one file into `folder`, with its bytecode and its libraries' licences. */
export function bundleCommand(checkout: string, folder: string): void {
  const { metafile } = buildSync({
    absWorkingDir: checkout,
    entryPoints: ['src/cli/main.ts'],
    outfile: join(folder, BUNDLE),
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Recast would load esprima only to parse, which it never does here.
    external: [
      'esprima',
      ...Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
    ],
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    legalComments: 'none',
    banner: { js: '(function (module, require, __filename) {' },
    footer: { js: '})' },
    metafile: true,
    logLevel: 'error',
  });
  const path = join(folder, BUNDLE);
  writeFileSync(path, inAscii(withShortCuts(readFileSync(path, 'utf8'))));
  writeFileSync(
    join(folder, 'bundle.licences.txt'),
    licencesOf(Object.keys(metafile.inputs), checkout),
  );
  saveBytecode(checkout, folder);
}

/** Esbuild escapes strings and names, but not regular expressions. */
function inAscii(code: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[\x80-\uFFFF]/g, escape);
}

/** V8 compiles a function when it is first called, so the bytecode is taken after some real work. */
function saveBytecode(checkout: string, folder: string): void {
  const warmUp = `
    const [folder, cache, workerCache] = process.argv.slice(1);
    const { main, script } = require(folder + '/load-bundle.js').loadBundle(folder);
    (async () => {
      for (const command of ['rewrite', 'suggest --no-config', 'check --no-config --level basic --forbid loop'])
        await main([...command.split(' '), 'examples', '__testfixtures__/gallery', '__testfixtures__/shapes']);
      require('node:fs').writeFileSync(cache, script.createCachedData());
      require(folder + '/../files/tune-v8.js').tuneV8({ withWorkers: true });
      require('node:fs').writeFileSync(workerCache, script.createCachedData());
    })();`;
  const caches = [CODE_CACHE, WORKER_CODE_CACHE].map((name) => join(folder, name));
  execFileSync(process.execPath, ['-e', warmUp, folder, ...caches], {
    cwd: checkout,
    stdio: 'pipe',
  });
}
