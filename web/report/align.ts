import type { Hunk } from '../../src/output/hunks.ts';

/** Lines that stand side by side, by their numbers: the same on both sides, or changed. */
interface Block {
  isChanged: boolean;
  before: number[];
  after: number[];
}

function blocksOf({ oldStart, newStart, lines }: Hunk): Block[] {
  const blocks: Block[] = [];
  let [before, after] = [oldStart, newStart];
  for (const [marker] of lines) {
    // "\ No newline at end of file"
    if (marker === '\\') continue;
    const isChanged = marker !== ' ';
    let block = blocks.at(-1);
    if (block?.isChanged !== isChanged) blocks.push((block = { isChanged, before: [], after: [] }));
    if (marker !== '+') block.before.push(before++);
    if (marker !== '-') block.after.push(after++);
  }
  return blocks;
}

/** One row for each pair of lines. The shorter side of a change is padded. */
export function rowsOf(hunk: Hunk): Row[] {
  return blocksOf(hunk).flatMap(({ isChanged, before, after }) =>
    Array.from({ length: Math.max(before.length, after.length) }, (_, index) => {
      return { isChanged, before: before[index], after: after[index] };
    }),
  );
}

export interface Row {
  isChanged: boolean;
  before: number | undefined;
  after: number | undefined;
}
