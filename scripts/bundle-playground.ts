import { buildSync, type BuildOptions } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BROWSER_RECAST_LICENCES } from './bundle-recast.ts';
import { licencesOf } from './licences.ts';

const QUICKJS_LOADER = '@jitl/quickjs-wasmfile-release-sync/emscripten-module';

const FOR_BROWSERS = {
  bundle: true,
  platform: 'browser',
  // Not modules, which a browser refuses to load from a file:// page.
  format: 'iife',
  target: 'es2023',
  minify: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'error',
} as const satisfies BuildOptions;

/** Writes the static site into dist/web/playground. The library must be in `dist` already. */
export function bundlePlayground(checkout: string, dist: string): void {
  const site = join(dist, 'web/playground');
  const worker = bundleWorker(checkout, dist);
  const { metafile } = buildSync({
    ...FOR_BROWSERS,
    absWorkingDir: checkout,
    entryPoints: ['index.html', 'style.css', 'main.ts'].map((name) => `web/playground/${name}`),
    loader: { '.html': 'copy' },
    define: { WORKER_CODE: JSON.stringify(worker.code) },
    outdir: site,
  });
  const inputs = [...Object.keys(metafile.inputs), ...worker.inputs];
  // Recast arrives bundled already, so esbuild does not see its packages.
  const licences = [
    licencesOf(inputs, checkout),
    readFileSync(join(dist, BROWSER_RECAST_LICENCES), 'utf8'),
  ];
  writeFileSync(join(site, 'licences.txt'), licences.join('\n\n'));
}

/** The worker is handed the package's main entry and the module for exercises, just as they were built. */
function bundleWorker(checkout: string, dist: string): { code: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    ...FOR_BROWSERS,
    absWorkingDir: checkout,
    stdin: {
      contents: `import { answerRequests } from './web/playground/worker/answer-requests.ts';
        answerRequests(require(${JSON.stringify(join(dist, 'src/index.js'))}),
          require(${JSON.stringify(join(dist, 'src/grading/practice/index.js'))}));`,
      resolveDir: checkout,
    },
    alias: {
      [QUICKJS_LOADER]: './web/playground/worker/embedded-quickjs.ts',
      'original-quickjs-loader': QUICKJS_LOADER,
    },
    loader: { '.wasm': 'binary' },
    write: false,
  });
  return {
    code: outputFiles.map(({ text }) => text).join(''),
    inputs: Object.keys(metafile.inputs),
  };
}
