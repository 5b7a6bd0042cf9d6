import { createHash } from 'node:crypto';

/** Picks at random without repeats. The same seed picks the same positions in the list. */
export function sample<Item>(items: Item[], size: number, seed: string): Item[] {
  return items
    .map((item, at) => ({ item, lot: createHash('sha256').update(`${seed}:${at}`).digest() }))
    .sort((a, b) => a.lot.compare(b.lot))
    .slice(0, size)
    .map(({ item }) => item);
}
