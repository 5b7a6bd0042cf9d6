import { buildSync, type BuildOptions } from 'esbuild';
import { join } from 'node:path';

/** In a checkout, `#guest-scripts` is this file. In dist/ it is this value, written out as JSON. */
export const GUEST_SCRIPTS = bundleGuestScripts();

/** Each runtime of the sandbox as the text of one script, which declares no global. */
export function bundleGuestScripts(): Record<'verify' | 'trace' | 'tests' | 'calls', string> {
  return {
    verify: bundle('verify'),
    trace: bundle('trace'),
    tests: bundle('tests'),
    calls: bundle('calls'),
  };
}

function bundle(runtime: string): string {
  return bundleGuest(runtime).code;
}

/** The paths of the inputs start at `folder`. */
export function bundleGuest(
  runtime: string,
  options: Pick<BuildOptions, 'inject' | 'define'> = {},
): { code: string; inputs: string[]; folder: string } {
  const folder = join(import.meta.dirname, '../src/sandbox/guest');
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: folder,
    entryPoints: [`./${runtime}.ts`],
    inject: ['./saved-globals.ts'],
    ...options,
    bundle: true,
    format: 'iife',
    // Names stay, since a program can read those of the functions that it is given.
    minifyWhitespace: true,
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const code = outputFiles.map(({ text }) => text).join('');
  return { code, inputs: Object.keys(metafile.inputs), folder };
}
