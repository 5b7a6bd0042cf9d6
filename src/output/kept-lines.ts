import { diffArrays } from 'diff/lib/diff/array.js';

/** Where one line stands in the old text and in the new, counting from 0. */
export interface KeptLine {
  oldLine: number;
  newLine: number;
}

/** Lines that are kept, unless it says otherwise. */
interface Run {
  count: number;
  added?: boolean;
  removed?: boolean;
}

/** In lines. The time for a shortest diff grows with the square of the changes, so it is made in pieces. */
const PIECE = 100;
const MOST_EDITS = 1000;
const AROUND = [-3, -2, -1, 1, 2, 3];

/** The lines that a diff leaves alone, in order. */
export function keptLines(old: string[], now: string[]): KeptLine[] {
  const cuts = [{ oldLine: 0, newLine: 0 }, ...cutsBetween(old, now)];
  return cuts.flatMap((from, index) => {
    const to = cuts[index + 1];
    return keptInPiece(
      old.slice(from.oldLine, to?.oldLine),
      now.slice(from.newLine, to?.newLine),
      from,
    );
  });
}

/** Places with a line that occurs only once, and with unchanged lines around it. */
function cutsBetween(old: string[], now: string[]): KeptLine[] {
  if (old.length <= PIECE) return [];
  const places = new Map<string, number>();
  old.forEach((line, index) => places.set(line, places.has(line) ? -1 : index));

  const cuts: KeptLine[] = [];
  now.forEach((line, newLine) => {
    const oldLine = places.get(line) ?? -1;
    if (oldLine < (cuts.at(-1)?.oldLine ?? 0) + PIECE) return;
    if (AROUND.every((offset) => old[oldLine + offset] === now[newLine + offset]))
      cuts.push({ oldLine, newLine });
  });
  return cuts;
}

/** Most changed lines are on one side only. They cannot be kept, so the search never sees them. */
function keptInPiece(old: string[], now: string[], start: KeptLine): KeptLine[] {
  const before = sharedLines(old, now);
  const after = sharedLines(now, old);
  const runs =
    diffArrays(before.lines, after.lines, { maxEditLength: MOST_EDITS }) ??
    replacingMiddle(before.lines, after.lines);
  const kept: KeptLine[] = [];
  let [inOld, inNew] = [0, 0];
  for (const { added, removed, count } of runs) {
    const keptCount = added || removed ? 0 : count;
    for (let offset = 0; offset < keptCount; offset++) {
      kept.push({
        oldLine: start.oldLine + (before.places[inOld + offset] ?? 0),
        newLine: start.newLine + (after.places[inNew + offset] ?? 0),
      });
    }
    if (!added) inOld += count;
    if (!removed) inNew += count;
  }
  return kept;
}

/** Where the search gives up: only the lines that both start with, and both end with, are kept. */
function replacingMiddle(old: string[], now: string[]): Run[] {
  const shortest = Math.min(old.length, now.length);
  let head = 0;
  while (head < shortest && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < shortest - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return [
    { count: head },
    { count: old.length - head - tail, removed: true },
    { count: now.length - head - tail, added: true },
    { count: tail },
  ];
}

function sharedLines(own: string[], other: string[]): { lines: string[]; places: number[] } {
  const known = new Set(other);
  const lines: string[] = [];
  const places: number[] = [];
  own.forEach((line, index) => {
    if (!known.has(line)) return;
    lines.push(line);
    places.push(index);
  });
  return { lines, places };
}
