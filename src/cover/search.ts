import { TOLERANCE, compareCovers, total, type Column, type Row } from './problem.ts';

/** Counted in branches and not in time, so that the answer is the same on every machine. */
export interface Budget {
  branches: number;
  exhausted: boolean;
}

/** A column, with the search's working values. */
interface Option extends Column {
  excluded: boolean;
  /** The weight that the lower bound has not yet charged to any row. */
  slack: number;
  openRows: number;
}

type OpenRow = readonly Option[];

/** Branch and bound. With the budget spent, it returns the best cover found so far. */
export function search(rows: readonly Row[], budget: Budget): Column[] {
  const options = new Map<Column, Option>();
  for (const column of rows.flat()) {
    options.set(column, { ...column, excluded: false, slack: 0, openRows: 0 });
  }
  const all = [...options.values()];
  const required = rows.map((row) => row.flatMap((column) => options.get(column) ?? []));
  let best: Option[] = [];
  let bestWeight = Infinity;

  function branch(open: readonly OpenRow[], chosen: Option[]): void {
    if (open.length === 0) return offer(withoutSpares(chosen, required));
    if (best.length > 0 && budget.branches-- <= 0) {
      budget.exhausted = true;
      return;
    }

    // Covers as heavy as the best are still explored, since one may win the tie.
    const room = bestWeight + TOLERANCE - total(chosen, 'weight') - lowerBound(open, all);
    if (room < 0) return;
    const excluded = all.filter((option) => !option.excluded && option.slack > room);
    for (const option of excluded) option.excluded = true;

    for (const option of narrowest(open).sort(byPromise)) {
      branch(
        open.filter((row) => !row.includes(option)),
        [...chosen, option],
      );
      // Every cover with this option has now been seen.
      option.excluded = true;
      excluded.push(option);
    }
    for (const option of excluded) option.excluded = false;
  }

  function offer(cover: Option[]): void {
    if (best.length > 0 && compareCovers(cover, best) >= 0) return;
    best = cover;
    bestWeight = total(cover, 'weight');
  }

  branch(required, []);
  return best;
}

/**
 * Charges each row a price, such that no option's rows cost more than its weight. Any cover then
 * weighs at least the sum of the prices, plus the slack left on the options that it takes.
 */
function lowerBound(open: readonly OpenRow[], all: readonly Option[]): number {
  for (const option of all) {
    option.slack = option.weight;
    option.openRows = 0;
  }
  for (const row of open) for (const option of row) option.openRows += 1;

  let bound = 0;
  // First an even share of each weight for each row, then whatever is left over.
  for (const evenly of [true, false]) {
    for (const row of open) {
      let price = Infinity;
      for (const { excluded, slack, openRows, weight } of row) {
        if (!excluded) price = Math.min(price, evenly ? weight / openRows : slack);
      }
      if (price === Infinity) return Number.MAX_VALUE;
      for (const option of row) option.slack -= price;
      bound += price;
    }
  }
  return bound;
}

/** The options left for the row that has fewest. */
function narrowest(open: readonly OpenRow[]): Option[] {
  let fewest: OpenRow = [];
  let least = Infinity;
  for (const row of open) {
    let count = 0;
    for (const option of row) if (!option.excluded) count += 1;
    if (count < least) [fewest, least] = [row, count];
  }
  return fewest.filter((option) => !option.excluded);
}

function byPromise(a: Option, b: Option): number {
  return a.weight / a.openRows - b.weight / b.openRows || a.rank - b.rank;
}

/** Later choices can make an earlier one needless. */
function withoutSpares(chosen: Option[], rows: readonly OpenRow[]): Option[] {
  return chosen.reduce((cover, spare) => {
    const rest = cover.filter((option) => option !== spare);
    return rows.every((row) => row.some((option) => rest.includes(option))) ? rest : cover;
  }, chosen);
}
