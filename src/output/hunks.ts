import { structuredPatch } from 'diff/lib/patch/create.js';

export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
  lines: string[];
}

const CONTEXT = 3;
/** In lines. The time for a shortest diff grows with the square of the changes, so it is made in pieces. */
const PIECE = 12;
const MOST_EDITS = 1000;
const AROUND = Array.from({ length: 2 * CONTEXT + 1 }, (_, index) => index - CONTEXT);

type Cut = [oldLine: number, newLine: number];

export function hunksBetween(before: string, after: string): Hunk[] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const cuts: Cut[] = [[0, 0], ...cutsBetween(old, now)];
  return cuts.flatMap(([oldFrom, newFrom], index) => {
    const [oldTo, newTo] = cuts[index + 1] ?? [];
    return hunksOfPiece(old.slice(oldFrom, oldTo), now.slice(newFrom, newTo)).map((hunk) => ({
      ...hunk,
      oldStart: hunk.oldStart + oldFrom,
      newStart: hunk.newStart + newFrom,
    }));
  });
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Places with a line that occurs only once, and with enough unchanged lines around it for context. */
function cutsBetween(old: string[], now: string[]): Cut[] {
  if (old.length <= PIECE) return [];
  const places = new Map<string, number>();
  for (const [index, line] of old.entries()) places.set(line, places.has(line) ? -1 : index);

  const cuts: Cut[] = [];
  for (const [newLine, line] of now.entries()) {
    const oldLine = places.get(line) ?? -1;
    const [lastOld, lastNew] = cuts.at(-1) ?? [0, 0];
    if (oldLine < lastOld + PIECE || newLine < lastNew + 2 * CONTEXT) continue;
    if (AROUND.every((offset) => old[oldLine + offset] === now[newLine + offset]))
      cuts.push([oldLine, newLine]);
  }
  return cuts;
}

function hunksOfPiece(old: string[], now: string[]): Hunk[] {
  const [before, after] = [old.join(''), now.join('')];
  if (before === after) return [];
  const options = { context: CONTEXT, maxEditLength: MOST_EDITS };
  return structuredPatch('', '', before, after, '', '', options)?.hunks ?? [replacement(old, now)];
}

/** All that lies between the lines that both start with and those that both end with. */
function replacement(old: string[], now: string[]): Hunk {
  const shortest = Math.min(old.length, now.length);
  let head = 0;
  while (head < shortest && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < shortest - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;

  const above = old.slice(Math.max(0, head - CONTEXT), head);
  const below = old.slice(old.length - tail).slice(0, CONTEXT);
  const removed = old.slice(head, old.length - tail);
  const added = now.slice(head, now.length - tail);
  const start = head - above.length + 1;
  return {
    oldStart: start,
    oldLines: above.length + removed.length + below.length,
    newStart: start,
    newLines: above.length + added.length + below.length,
    lines: [
      marked(' ', above),
      marked('-', removed),
      marked('+', added),
      marked(' ', below),
    ].flat(),
  };
}

function marked(marker: string, lines: string[]): string[] {
  return lines.flatMap((line) =>
    line.endsWith('\n')
      ? marker + line.slice(0, -1)
      : [marker + line, '\\ No newline at end of file'],
  );
}
