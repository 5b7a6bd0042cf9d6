import { buildSync } from 'esbuild';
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
  const { outputFiles } = buildSync({
    absWorkingDir: join(import.meta.dirname, '../src/sandbox/guest'),
    entryPoints: [`./${runtime}.ts`],
    inject: ['./saved-globals.ts'],
    bundle: true,
    format: 'iife',
    // Names stay, since a program can read those of the functions that it is given.
    minifyWhitespace: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles.map(({ text }) => text).join('');
}
