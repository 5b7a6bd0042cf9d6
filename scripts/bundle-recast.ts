import { buildSync } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { licencesOf } from './licences.ts';

/**
 * Recast asks Node's `os` for the line end, which stops a user's bundler from building the main
 * entry for a browser. So the one module that uses recast gets it built in, without that question.
 */
export function bundleRecast(checkout: string, folder: string): void {
  const { metafile, outputFiles } = buildSync({
    absWorkingDir: checkout,
    entryPoints: ['src/recursion/print/recast.ts'],
    bundle: true,
    platform: 'browser',
    format: 'cjs',
    external: ['os', 'esprima'],
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const code = (outputFiles[0]?.text ?? '').replaceAll(/require\("(os|esprima)"\)/g, '({})');
  writeFileSync(join(folder, 'recast.js'), code);
  writeFileSync(
    join(folder, 'recast.licences.txt'),
    licencesOf(Object.keys(metafile.inputs), checkout),
  );
}
