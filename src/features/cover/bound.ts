import type { Column } from './problem.ts';

/** A column, with the search's working values. */
export interface Option {
  column: Column;
  cost: number;
  excluded: boolean;
  /** Its cost, less the prices of the open rows that it meets. */
  slack: number;
  /** Those rows, one bit each. */
  meets: Int32Array;
}

/** A row that is not met yet, with the options that are left for it. */
export interface OpenRow {
  index: number;
  options: Option[];
  price: number;
  /** How far the cheapest choice at these prices is from meeting the row exactly once. */
  shortfall: number;
}

/**
 * Whatever prices the rows have, a cover costs at least their sum plus every negative slack. This
 * moves the prices to raise that bound (subgradient ascent), and stops once it is above `target`.
 * The slacks that it leaves belong to the bound that it returns.
 */
export function lowerBound(
  rows: OpenRow[],
  options: Option[],
  target: number,
  rounds: number,
): number {
  let pace = 1.5;
  let best = -Infinity;
  for (let round = 0; ; round++) {
    const bound = boundAtPrices(rows, options);
    if (bound > target || round === rounds) return bound;
    if (bound <= best) pace *= 0.8;
    best = Math.max(best, bound);

    const norm = measureShortfalls(rows);
    if (norm === 0) return bound;
    const step = (pace * (target * OVERSHOOT - bound)) / norm;
    for (const row of rows) row.price = Math.max(0, row.price + step * row.shortfall);
  }
}

/** Aiming a little past the target keeps the steps from dwindling just short of it. */
const OVERSHOOT = 1.02;

function boundAtPrices(rows: OpenRow[], options: Option[]): number {
  let bound = 0;
  for (const option of options) option.slack = option.cost;
  for (const { price, options: own } of rows) {
    if (price === 0) continue;
    bound += price;
    for (const option of own) option.slack -= price;
  }
  for (const { slack } of options) if (slack < 0) bound += slack;
  return bound;
}

function measureShortfalls(rows: OpenRow[]): number {
  let norm = 0;
  for (const row of rows) {
    let shortfall = 1;
    for (const { slack } of row.options) if (slack < 0) shortfall--;
    row.shortfall = row.price === 0 ? Math.max(0, shortfall) : shortfall;
    norm += row.shortfall ** 2;
  }
  return norm;
}
