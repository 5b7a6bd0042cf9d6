import { lowerBound, type OpenRow, type Option } from './bound.ts';
import { TOLERANCE, compareCovers, total, type Column, type Row } from './problem.ts';

/** Counted in branches and not in time, so that the answer is the same on every machine. */
export interface Budget {
  branches: number;
  exhausted: boolean;
}

/** Rounds of pricing. A branch starts from its parent's prices, so it needs few. */
const FIRST_ROUNDS = 150;
const LATER_ROUNDS = 10;

/** Branch and bound. With the budget spent, it returns the best cover found so far. */
export function search(rows: readonly Row[], budget: Budget): Column[] {
  let best = withoutSpares(greedyCover(rows), rows);
  const costOf = costsWithin(rows, best);
  const sumOfCosts = (columns: Column[]): number =>
    columns.reduce((sum, column) => sum + costOf(column), 0);
  let bestCost = sumOfCosts(best);

  function branch(open: OpenRow[], chosen: Column[], spent: number): void {
    if (open.length === 0) {
      const cover = withoutSpares(chosen, rows);
      if (compareCovers(cover, best) < 0) [best, bestCost] = [cover, sumOfCosts(cover)];
      return;
    }
    if (budget.branches-- <= 0) {
      budget.exhausted = true;
      return;
    }

    const [forced] = open.find(({ options }) => options.length === 1)?.options ?? [];
    if (forced)
      return branch(
        open.filter(({ options }) => !options.includes(forced)),
        [...chosen, forced.column],
        spent + forced.cost,
      );

    // Covers that cost as much as the best are still explored, since one may win the tie by name.
    const options = optionsOf(open);
    const target = bestCost + TOLERANCE - spent;
    const room =
      target - lowerBound(open, options, target, chosen.length === 0 ? FIRST_ROUNDS : LATER_ROUNDS);
    if (room < 0) return;

    for (const option of options) option.excluded = option.slack > room;
    excludeDominated(open);
    const essential = options.find(({ slack }) => -slack > room);
    const excluded = options.filter((option) => option.excluded);
    for (const option of essential ? [essential] : narrowest(open)) {
      const rest = rowsLeftBy(option, open);
      if (rest) branch(rest, [...chosen, option.column], spent + option.cost);
      // Every cover with this option has now been seen.
      option.excluded = true;
      excluded.push(option);
    }
    for (const option of excluded) option.excluded = false;
  }

  branch(openRows(rows, costOf), [], 0);
  return best;
}

/**
 * Whole weights leave room between them for the breadth, so that one bound can cut off the covers
 * that are heavier and those that are as heavy but broader.
 */
function costsWithin(rows: readonly Row[], known: Column[]): (column: Column) => number {
  const columns = [...new Set(rows.flat())];
  if (!columns.every(({ weight, breadth }) => Number.isInteger(weight) && breadth >= 0))
    return ({ weight }) => weight;
  const mostColumns = total(known, 'weight') / Math.min(...columns.map(({ weight }) => weight));
  const broadest = columns.sort((a, b) => b.breadth - a.breadth).slice(0, mostColumns);
  const scale = total(broadest, 'breadth') + 1;
  return ({ weight, breadth }) => weight + breadth / scale;
}

function openRows(rows: readonly Row[], costOf: (column: Column) => number): OpenRow[] {
  const words = Math.ceil(rows.length / 32);
  const options = new Map<Column, Option>();
  for (const column of new Set(rows.flat())) {
    options.set(column, {
      column,
      cost: costOf(column),
      excluded: false,
      slack: 0,
      meets: new Int32Array(words),
    });
  }
  return rows.map((row, index) => ({
    index,
    options: row
      .toSorted((a, b) => compareCovers([a], [b]))
      .flatMap((column) => options.get(column) ?? []),
    price: Math.min(...row.map(costOf)) / row.length,
    shortfall: 0,
  }));
}

/** The options of the rows, each with its `meets` brought up to date. */
function optionsOf(open: OpenRow[]): Option[] {
  const options: Option[] = [];
  for (const row of open) for (const option of row.options) option.slack = NaN;
  for (const { index, options: own } of open) {
    for (const option of own) {
      const { meets } = option;
      if (Number.isNaN(option.slack)) {
        option.slack = 0;
        for (let word = 0; word < meets.length; word++) meets[word] = 0;
        options.push(option);
      }
      meets[index >> 5] = (meets[index >> 5] ?? 0) | (1 << (index & 31));
    }
  }
  return options;
}

/** A row's options are in order of preference. One is needless if an earlier one does all it does. */
function excludeDominated(open: OpenRow[]): void {
  const seen = new Set<Option>();
  for (const { options } of open) {
    for (const option of options) {
      if (option.excluded || seen.has(option)) continue;
      seen.add(option);
      for (const better of options) {
        if (better === option) break;
        option.excluded ||= isSubset(option.meets, better.meets);
      }
    }
  }
}

function isSubset(a: Int32Array, b: Int32Array): boolean {
  for (let word = 0; word < a.length; word++) if ((a[word] ?? 0) & ~(b[word] ?? 0)) return false;
  return true;
}

/** The options left for the row that has fewest, the most promising first. */
function narrowest(open: OpenRow[]): Option[] {
  let fewest: Option[] = [];
  let least = Infinity;
  for (const { options, price } of open) {
    let count = -price / (price + 1);
    for (const option of options) if (!option.excluded) count++;
    if (count < least) [fewest, least] = [options, count];
  }
  return fewest.filter((option) => !option.excluded).sort((a, b) => a.slack - b.slack);
}

/** Undefined if one of them has no option left. */
function rowsLeftBy(taken: Option, open: OpenRow[]): OpenRow[] | undefined {
  const rest: OpenRow[] = [];
  for (const { index, options, price } of open) {
    if (options.includes(taken)) continue;
    const left = options.filter((option) => !option.excluded);
    if (left.length === 0) return undefined;
    rest.push({ index, options: left, price, shortfall: 0 });
  }
  return rest;
}

function greedyCover(rows: readonly Row[]): Column[] {
  if (rows.length === 0) return [];
  const counts = new Map<Column, number>();
  for (const column of rows.flat()) counts.set(column, (counts.get(column) ?? 0) + 1);
  const [[cheapest] = []] = [...counts].sort(
    ([a, m], [b, n]) => a.weight / m - b.weight / n || a.rank - b.rank,
  );
  return cheapest ? [cheapest, ...greedyCover(rows.filter((row) => !row.includes(cheapest)))] : [];
}

/** Later choices can make an earlier one needless. */
function withoutSpares(chosen: Column[], rows: readonly Row[]): Column[] {
  return chosen.reduce((cover, spare) => {
    const rest = cover.filter((column) => column !== spare);
    return rows.every((row) => row.some((column) => rest.includes(column))) ? rest : cover;
  }, chosen);
}
