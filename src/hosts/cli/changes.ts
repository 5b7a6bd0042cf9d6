import { STANDARD_INPUT } from '../files/find-inputs.ts';
import { patchPath } from '../files/patch-path.ts';
import { shownPath, type Source } from '../files/read-source.ts';
import { displayDiff, unifiedDiff } from '../../output/diff.ts';
import { findingLine } from '../../output/findings.ts';
import { diffCaveat } from './diff-caveat.ts';
import type { Terminal } from './terminal.ts';
import { UsageError } from './usage-error.ts';

// What the commands that change files have in common.

export function assertWritable(paths: readonly string[]): void {
  if (!paths.includes(STANDARD_INPUT)) return;
  throw new UsageError('--write cannot change standard input. Name a file, or leave it out.');
}

export function printDiff(file: Source, code: string, { results, messages }: Terminal): void {
  const { path, text } = file;
  const name = path === shownPath(STANDARD_INPUT) ? path : patchPath(path);
  const diff = unifiedDiff(name, text, code);
  results.write(results.isDisplay ? displayDiff(diff, results.colours) : diff);
  const caveats = diffCaveat(file, diff);
  messages.writeLines(caveats.map((caveat) => findingLine(path, caveat, messages.colours)));
}
