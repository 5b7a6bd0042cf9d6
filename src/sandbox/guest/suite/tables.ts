// The rows of `each`, and the names of the tests that it makes.
import { isArray } from '../built-ins.ts';
import { isObject } from '../coercions.ts';
import { format, inspect } from '../testing/inspect.ts';
import { trusting } from '../testing/protect.ts';

export interface Row {
  value: unknown;
  args: unknown[];
}

export const rowsOf = trusting((table: unknown, cells: unknown[]): Row[] => {
  const values =
    isObject(table) && 'raw' in table
      ? templateRows(String(table[0]), cells)
      : Array.from(table as unknown[]);
  const spreads = values.every(isArray);
  return values.map((value) => ({ value, args: spreads ? (value as unknown[]) : [value] }));
});

function templateRows(heading: string, cells: unknown[]): unknown[] {
  const names = heading.split('|').map((name) => name.trim());
  return Array.from({ length: Math.floor(cells.length / names.length) }, (_, row) =>
    Object.fromEntries(names.map((name, column) => [name, cells[row * names.length + column]])),
  );
}

export const titleOf = trusting((template: string, { value }: Row, index: number): string => {
  const items = isArray(value) ? [...value] : [value];
  const [first] = items;
  return template.replace(
    /%[sdifjoOp#$%]|\$(\w+(?:\.\w+)*|#)/g,
    (code, path: string | undefined) => {
      if (code === '%%') return '%';
      if (code === '%#' || code === '$#') return String(index);
      if (code === '%$') return String(index + 1);
      if (path === undefined)
        return items.length === 0 ? code : format(code === '%p' ? '%o' : code, items.shift());
      const keys = path.split('.');
      const holder = /^\d/.test(path) ? value : first;
      if (!isObject(holder) || !((keys[0] as string) in holder)) return code;
      const found = keys.reduce<unknown>(
        (owner, key) => (owner as Record<string, unknown> | undefined)?.[key],
        holder,
      );
      return typeof found === 'string' ? found : inspect(found);
    },
  );
});
