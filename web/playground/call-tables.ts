import type { HelperCall } from '../../src/index.ts';

export interface CallTable {
  helper: string;
  parameters: string[];
  /** `number` counts the calls of all the helpers, so it shows how they take turns. */
  rows: { number: number; cells: { value: string; changed: boolean }[] }[];
}

/** One table for each helper, in the order of their first calls. */
export function callTables(calls: readonly HelperCall[]): CallTable[] {
  const tables = new Map<string, CallTable>();
  for (const [index, { helper, arguments: given }] of calls.entries()) {
    const parameters = given.map(({ name }) => name);
    // Two functions may each have a helper of the same name.
    const key = JSON.stringify([helper, parameters]);
    const table = tables.get(key) ?? { helper, parameters, rows: [] };
    const previous = table.rows.at(-1)?.cells;
    const cells = given.map(({ value }, column) => ({
      value,
      changed: previous !== undefined && previous[column]?.value !== value,
    }));
    table.rows.push({ number: index + 1, cells });
    tables.set(key, table);
  }
  return [...tables.values()];
}
