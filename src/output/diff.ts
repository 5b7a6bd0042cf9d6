import type { Colours } from './colours.ts';
import { hunksBetween } from './hunks.ts';
import { printable } from './printable.ts';

/**
 * A unified diff, or '' for equal texts. It has no `diff --git` line: with one, git reads the path
 * from the top of the repository and not from the working directory.
 */
export function unifiedDiff(path: string, before: string, after: string): string {
  const hunks = hunksBetween(before, after);
  if (hunks.length === 0) return '';
  const body = hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@\n${lines.join('\n')}\n`,
  );
  return `--- ${headerName(`a/${path}`)}\n+++ ${headerName(`b/${path}`)}\n${body.join('')}`;
}

function range(start: number, length: number): string {
  // An empty range is named after the line before it.
  return `${length === 0 ? start - 1 : start},${length}`;
}

function headerName(name: string): string {
  const escaped = name.replace(/["\\]|[^ -~\x80-\uFFFF]/g, (character) => {
    return `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  });
  if (escaped !== name) return `"${escaped}"`;
  // The tab marks where a name with spaces ends.
  return name.includes(' ') ? `${name}\t` : name;
}

/** One file's diff for reading on a terminal, no longer for applying. */
export function displayDiff(diff: string, colours: Colours): string {
  const byMarker: Record<string, Colours['red'] | undefined> = {
    '@': colours.cyan,
    '-': colours.red,
    '+': colours.green,
  };
  return diff
    .split(/\r?\n/)
    .map((line, index) => {
      const paint = index < 2 ? colours.bold : (byMarker[line.charAt(0)] ?? String);
      return paint(printable(line));
    })
    .join('\n');
}
