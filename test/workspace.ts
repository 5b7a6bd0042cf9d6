import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Buffer>;

export function temporaryFolder() {
  return fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'alacarte-')));
}

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), content);
  }
}

export function execute(command: string, args: string[], options: SpawnSyncOptions) {
  const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...options.env };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    ...options,
    env,
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** A folder with these files, which lasts as long as the current test. */
export function workspace(files: Files) {
  const root = temporaryFolder();
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return {
    root,
    path: (name: string) => join(root, name),
    read: (name: string) => fs.readFileSync(join(root, name), 'utf8'),
    run: (command: string, args: string[], options: SpawnSyncOptions = {}) =>
      execute(command, args, { cwd: root, ...options }),
  };
}
