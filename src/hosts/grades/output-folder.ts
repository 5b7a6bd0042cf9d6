import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../cli/usage-error.ts';
import { stepsDown } from '../files/own-files.ts';
import { describeSystemError } from '../files/system-error.ts';

export const PAGES = 'feedback';
const FILES = ['grades.csv', 'report.html', 'roster.csv', 'feedback.zip'];

/** Lists what the last run wrote, with checksums. Only that is ever replaced or removed. */
const RECORD = '.alacarte-output';
const RECORD_TITLE = '# What alacarte grade wrote here, and may replace.\n';

export interface Contents {
  /** The record's line for each file that is still as it was written. */
  ours: Map<string, string>;
  /** The names of other files among the pages. */
  otherPages: string[];
}

/**
 * Objects, before any work is done, to a folder in which writing could lose anything.
 *
 * @throws {UsageError}
 */
export function vetOutputFolder(dir: string, download: string): void {
  writingIn(dir, () => {
    const [output, input] = [realPath(dir), realPath(download)];
    const isWithin = (folder: string, path: string): boolean =>
      folder === path || stepsDown(folder, path) !== undefined;
    if (isWithin(input, output) || isWithin(join(output, PAGES), input)) {
      throw new UsageError(
        `Writing to "${dir}" would put files among the submissions. Choose an --output outside "${download}".`,
      );
    }
    let existing = output;
    while (!fs.existsSync(existing)) existing = dirname(existing);
    if (!fs.statSync(existing).isDirectory()) throw new Error(`"${existing}" is not a folder`);
    fs.accessSync(existing, fs.constants.W_OK);
    contentsOf(dir);
  });
}

/** @throws {UsageError} if a file that would be replaced holds someone's work */
export function contentsOf(dir: string): Contents {
  const statsOf = (name: string): fs.Stats | undefined =>
    fs.lstatSync(join(dir, name), { throwIfNoEntry: false });
  const inTheWay = (name: string, why = 'was not written by `alacarte grade`'): UsageError =>
    new UsageError(`"${join(dir, name)}" ${why}. Move it, or choose another --output.`);

  const record = statsOf(RECORD)?.isFile() ? fs.readFileSync(join(dir, RECORD), 'utf8') : '';
  if (statsOf(RECORD) && !record.startsWith(RECORD_TITLE)) throw inTheWay(RECORD);
  if (statsOf(PAGES)?.isDirectory() === false) throw inTheWay(PAGES);
  const lines = new Set(record.split('\n'));
  const recorded = new Set([...lines].map((line) => line.replace(/^\w+ {2}/, '')));
  const pages = statsOf(PAGES) ? fs.readdirSync(join(dir, PAGES)) : [];

  const contents: Contents = { ours: new Map(), otherPages: [] };
  for (const name of [...FILES.filter(statsOf), ...pages.map((page) => `${PAGES}/${page}`)]) {
    if (recorded.has(name)) {
      const line = statsOf(name)?.isFile() ? lineFor(name, fs.readFileSync(join(dir, name))) : '';
      if (!line || !lines.has(line)) throw inTheWay(name, 'has been changed since it was written');
      contents.ours.set(name, line);
    } else if (FILES.includes(name)) throw inTheWay(name);
    else contents.otherPages.push(basename(name));
  }
  return contents;
}

/** Puts `files` in the place of all that an earlier run wrote. */
export function replaceContents(dir: string, { ours }: Contents, files: Map<string, Buffer>): void {
  const lines = [...files].map(([name, bytes]) => lineFor(name, bytes));
  const record = (all: readonly string[]): void =>
    fs.writeFileSync(join(dir, RECORD), `${RECORD_TITLE}${all.join('\n')}\n`);
  fs.mkdirSync(join(dir, PAGES), { recursive: true });
  // Both runs are on record at first, so that a run that is cut short does not block the next.
  record([...ours.values(), ...lines]);
  for (const name of ours.keys()) fs.rmSync(join(dir, name));
  for (const [name, bytes] of files) fs.writeFileSync(join(dir, name), bytes, { flag: 'wx' });
  record(lines);
}

export function writingIn<Result>(dir: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`Could not write to "${dir}": ${describeSystemError(error)}.`);
  }
}

function lineFor(name: string, bytes: Buffer): string {
  return `${createHash('sha256').update(bytes).digest('hex')}  ${name}`;
}

/** With links followed, as far as the path exists. */
function realPath(path: string): string {
  const full = resolve(path);
  if (fs.existsSync(full)) return fs.realpathSync.native(full);
  return dirname(full) === full ? full : join(realPath(dirname(full)), basename(full));
}
