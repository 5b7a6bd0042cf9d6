import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { execute } from '../workspace.ts';

/** Bun's install script moves the binary out of its platform package, but scripts may be off. */
export function findBun() {
  const candidates = [
    ...globSync('node_modules/@oven/bun-*/bin/bun{,.exe}', { absolute: true }),
    resolve('node_modules/bun/bin/bun.exe'),
  ];
  // Builds for both glibc and musl may be there, and only one of them starts.
  const bun = candidates.find((path) => existsSync(path) && starts(path));
  if (!bun) throw new Error('Bun is missing. Run `npm ci`, with optional dependencies.');
  return bun;
}

function starts(path: string) {
  try {
    return execute(path, ['--version'], {}).status === 0;
  } catch {
    return false;
  }
}
