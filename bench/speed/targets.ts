export type Row = [measure: string, value: number, most: number];

/** Prints each measure beside its target. A miss makes the exit status 1. */
export function showTargets(rows: readonly Row[]): void {
  for (const [measure, value, most] of rows) {
    console.log(
      `${measure.padEnd(46)}${value.toFixed(2).padStart(8)}  ≤ ${String(most).padEnd(5)}${value <= most ? 'met' : 'MISSED'}`,
    );
  }
  process.exitCode = rows.every(([, value, most]) => value <= most) ? 0 : 1;
}
