import { compareCovers, type Column, type Row } from './problem.ts';

/** Shrinks a problem without changing its best cover, until nothing more can be decided. */
export function reduce(problem: readonly Row[]): { forced: Column[]; rows: readonly Row[] } {
  const forced = new Set<Column>();
  let rows = problem;
  for (let before = Infinity; sizeOf(rows) < before;) {
    before = sizeOf(rows);
    for (const row of rows) if (row.length === 1 && row[0]) forced.add(row[0]);
    rows = rows.filter((row) => !row.some((column) => forced.has(column)));
    rows = withoutDominatedColumns(withoutImpliedRows(rows));
  }
  return { forced: [...forced], rows };
}

/** Groups of rows that share no column. Solved together, their searches would multiply. */
export function independentParts(rows: readonly Row[]): Row[][] {
  let parts: { columns: bigint; rows: Row[] }[] = [];
  for (const row of rows) {
    const columns = bitsOf(row);
    const joined = parts.filter((part) => (part.columns & columns) !== 0n);
    parts = parts.filter((part) => !joined.includes(part));
    parts.push({
      columns: joined.reduce((all, part) => all | part.columns, columns),
      rows: [...joined.flatMap((part) => part.rows), row],
    });
  }
  return parts.map((part) => part.rows);
}

/** Whatever meets the row {a} also meets {a, b}. */
function withoutImpliedRows(rows: readonly Row[]): Row[] {
  const kept = new Map<bigint, Row>();
  for (const row of rows.toSorted((a, b) => a.length - b.length)) {
    const columns = bitsOf(row);
    if (![...kept.keys()].some((other) => isSubset(other, columns))) kept.set(columns, row);
  }
  return [...kept.values()];
}

/** A column is never chosen if a preferred one meets all of its rows. */
function withoutDominatedColumns(rows: readonly Row[]): Row[] {
  const met = new Map<Column, bigint>();
  rows.forEach((row, index) => {
    for (const column of row) met.set(column, (met.get(column) ?? 0n) | (1n << BigInt(index)));
  });
  const kept = new Map<Column, bigint>();
  for (const [column, own] of [...met].sort(([a], [b]) => compareCovers([a], [b]))) {
    if (![...kept.values()].some((other) => isSubset(own, other))) kept.set(column, own);
  }
  return rows.map((row) => row.filter((column) => kept.has(column)));
}

function bitsOf(row: Row): bigint {
  return row.reduce((bits, { rank }) => bits | (1n << BigInt(rank)), 0n);
}

function isSubset(a: bigint, b: bigint): boolean {
  return (a & b) === a;
}

function sizeOf(rows: readonly Row[]): number {
  return rows.reduce((sum, row) => sum + row.length, 0);
}
