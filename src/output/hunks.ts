import { keptLines } from './kept-lines.ts';

export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
  lines: string[];
}

/** A run of lines that is replaced by another. Each counts from 0, and leaves out its end. */
interface Edit {
  oldFrom: number;
  oldTo: number;
  newFrom: number;
  newTo: number;
}

const CONTEXT = 3;

export function hunksBetween(before: string, after: string): Hunk[] {
  const old = linesOf(before);
  const now = linesOf(after);
  const groups: [Edit, ...Edit[]][] = [];
  let lastEnd = -Infinity;
  for (const edit of editsBetween(old, now)) {
    if (edit.oldFrom - lastEnd > 2 * CONTEXT) groups.push([edit]);
    else groups.at(-1)?.push(edit);
    lastEnd = edit.oldTo;
  }
  return groups.map((edits) => hunkOf(edits, old, now));
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function editsBetween(old: string[], now: string[]): Edit[] {
  const edits: Edit[] = [];
  let [oldFrom, newFrom] = [0, 0];
  const editUpTo = (oldTo: number, newTo: number): void => {
    if (oldTo > oldFrom || newTo > newFrom) edits.push({ oldFrom, oldTo, newFrom, newTo });
    oldFrom = oldTo + 1;
    newFrom = newTo + 1;
  };
  for (const { oldLine, newLine } of keptLines(old, now)) editUpTo(oldLine, newLine);
  editUpTo(old.length, now.length);
  return edits;
}

function hunkOf(edits: [Edit, ...Edit[]], old: string[], now: string[]): Hunk {
  const lines: string[] = [];
  const add = (marker: string, part: string[]): void => {
    for (const line of part) {
      if (line.endsWith('\n')) lines.push(marker + line.slice(0, -1));
      else lines.push(marker + line, '\\ No newline at end of file');
    }
  };

  const [first] = edits;
  const above = Math.min(CONTEXT, first.oldFrom);
  const [oldStart, newStart] = [first.oldFrom - above, first.newFrom - above];
  let done = { oldTo: oldStart, newTo: newStart };
  for (const edit of edits) {
    add(' ', old.slice(done.oldTo, edit.oldFrom));
    add('-', old.slice(edit.oldFrom, edit.oldTo));
    add('+', now.slice(edit.newFrom, edit.newTo));
    done = edit;
  }
  const below = old.slice(done.oldTo, done.oldTo + CONTEXT);
  add(' ', below);
  return {
    oldStart: oldStart + 1,
    oldLines: done.oldTo - oldStart + below.length,
    newStart: newStart + 1,
    newLines: done.newTo - newStart + below.length,
    lines,
  };
}
