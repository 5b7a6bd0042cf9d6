import type { SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { inject } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { workspace, type Files } from '../workspace.ts';

export const BUILT = inject('builtPackage');
export const BIN = join(BUILT, manifest.bin.alacarte);

/** A workspace in which to run the built command. */
export function project(files: Files = {}) {
  const folder = workspace(files);
  const alacarte = (args: string[], options?: SpawnSyncOptions) => {
    const result = folder.run(process.execPath, [BIN, ...args], options);
    return { ...result, json: (): unknown => JSON.parse(result.stdout) };
  };
  /** In the script, `"$0" "$1"` is the command. */
  const shell = (script: string) => folder.run('sh', ['-c', script, process.execPath, BIN]);
  return { ...folder, alacarte, shell };
}
