export interface Candidate {
  name: string;
  /** Greater than zero. */
  weight: number;
  /** Decides between covers of equal weight: the lower total wins. */
  breadth: number;
}

/** A candidate, with its place in the order of names. */
export interface Column extends Candidate {
  rank: number;
}

/** A requirement: a cover holds at least one of these columns. */
export type Row = readonly Column[];

/** Sums of fractional weights depend on their order, so totals this close are a tie. */
export const TOLERANCE = 1e-9;

/** Negative if `a` is the better cover: by weight, then breadth, then the first name they differ in. */
export function compareCovers(a: readonly Column[], b: readonly Column[]): number {
  const weight = total(a, 'weight') - total(b, 'weight');
  if (Math.abs(weight) > TOLERANCE) return weight;
  return total(a, 'breadth') - total(b, 'breadth') || firstMissing(a, b) - firstMissing(b, a);
}

export function total(columns: readonly Column[], measure: 'weight' | 'breadth'): number {
  return columns.reduce((sum, column) => sum + column[measure], 0);
}

function firstMissing(columns: readonly Column[], from: readonly Column[]): number {
  const ranks = columns.filter((column) => !from.includes(column)).map(({ rank }) => rank);
  return Math.min(Number.MAX_SAFE_INTEGER, ...ranks);
}
