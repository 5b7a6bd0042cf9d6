import { getHeapStatistics } from 'node:v8';

/** Bytes of heap for each character, well above what the densest input was seen to take. */
const WORST_COST = {
  /** Holding the texts of a program, and sending them to another process. */
  text: 16,
  /** Finding the scripts of a page. */
  page: 512,
  /** Whatever a command does to a file. The rewrite of nothing but loops takes the most. */
  job: 16_384,
};

/** Printing a result, as SARIF say, takes several times the result's own size. */
const PRINTING_COST = 16;

const HEAP_BYTES = getHeapStatistics().heap_size_limit;

const LIMIT = `the ${Math.round(HEAP_BYTES / 2 ** 20)} MiB of memory that Node may use`;
const RAISE = 'raise the limit with NODE_OPTIONS=--max-old-space-size=<MiB>';

export const TOO_LARGE_FOR_HEAP = {
  code: 'too-large',
  message: `This file needs more than ${LIMIT}. Split it, or ${RAISE}.`,
};

export const PROGRAM_TOO_LARGE_FOR_HEAP = {
  code: 'too-large',
  message: `This file's program needs more than ${LIMIT}. Leave out its largest files, or ${RAISE}.`,
};

/** A full heap cannot be caught: it ends the process. So the risk is judged beforehand. */
export function mayExhaustHeap(text: string, work: keyof typeof WORST_COST): boolean {
  return text.length > roomFor(work);
}

/** In characters. */
export function roomFor(work: keyof typeof WORST_COST): number {
  return HEAP_BYTES / WORST_COST[work];
}

export function isTooLargeToPrint(resultBytes: number): boolean {
  return resultBytes * PRINTING_COST > HEAP_BYTES;
}
