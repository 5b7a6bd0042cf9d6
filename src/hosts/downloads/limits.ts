import { SourceError } from '../../syntax/source-error.ts';

export const MEBIBYTE = 2 ** 20;

/** For one hand-in, but for the last. docs/downloads.md states them. */
export const LIMITS = {
  /** Files and folders, without the clutter. */
  items: 10_000,
  folderDepth: 32,
  zipDepth: 3,
  zips: 100,
  /** In all its zips, with the clutter: an entry must be read to be passed over. */
  zipEntries: 50_000,
  zipBytes: 128 * MEBIBYTE,
  unpackedBytes: 256 * MEBIBYTE,
  fileBytes: 16 * MEBIBYTE,
  readBytes: 64 * MEBIBYTE,
  downloadEntries: 500_000,
};

/** `what` goes on from "it", and ends before the limit: `holds more files than`. */
export function pastLimit(what: string, limit: number, unit: '' | 'MiB' = ''): SourceError {
  const shown = unit === '' ? limit.toLocaleString('en') : `${limit / MEBIBYTE} ${unit}`;
  return new SourceError('too-large', `it ${what} the limit of ${shown}`);
}
