import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Main from './main.ts';

export const BUNDLE = 'bundle.js';
export const CODE_CACHE = 'bundle.cache';
/** The same bytecode, saved under the settings that V8 has by the time a worker starts. */
export const WORKER_CODE_CACHE = 'bundle.worker.cache';

type Define = (module: { exports: unknown }, require: NodeJS.Require, filename: string) => void;

/**
 * Loads the command from one file, with the bytecode that the build saved for it. Finding and
 * compiling its modules one by one takes longer than Node's own start. Another version of V8 turns
 * the bytecode down, and compiles as usual.
 */
export function loadBundle(
  folder: string,
  cacheName = CODE_CACHE,
): typeof Main & { script: Script } {
  const filename = join(folder, BUNDLE);
  const cache = join(folder, cacheName);
  // The build keeps the bundle in ASCII, which is the quickest to read.
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  const module = { exports: {} };
  (script.runInThisContext() as Define)(module, createRequire(filename), filename);
  return { ...(module.exports as typeof Main), script };
}
