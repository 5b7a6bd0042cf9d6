// Writes values as Node's console does, except that it never breaks a line.
import { getOwnPropertyDescriptor, getPrototypeOf, is, isArray, stringify } from '../built-ins.ts';

const MAX_DEPTH = 2;
const MAX_ITEMS = 100;
const ITEMS_ON_A_LINE = 6;
const LINE_LENGTH = 72;

/** Set when Node might have broken a line. */
export const layout = { isUnsure: false };

export function format(...items: unknown[]): string {
  const plain = (item: unknown): string => (typeof item === 'string' ? item : inspect(item));
  const [first, ...rest] = items;
  if (typeof first !== 'string' || rest.length === 0) return items.map(plain).join(' ');
  const filled = first.replace(/%[sdifjoOc%]/g, (code) => {
    if (code === '%%') return '%';
    if (rest.length === 0) return code;
    const item = rest.shift();
    if (code === '%c') return '';
    if (code === '%j') return stringify(item);
    if (code === '%s') return plain(item);
    if (/o/i.test(code) || typeof item === 'bigint') return inspect(item);
    return inspect(
      code === '%d' ? Number(item) : (code === '%i' ? parseInt : parseFloat)(String(item)),
    );
  });
  return [filled, ...rest.map(plain)].join(' ');
}

export function inspect(value: unknown, around: readonly unknown[] = []): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return String(value) + 'n';
  if (typeof value === 'function') return functionLabel(value as () => void);
  if (typeof value !== 'object' || value === null) return is(value, -0) ? '-0' : String(value);
  if (around.includes(value)) return '[Circular *1]';
  if (value instanceof Date) return isNaN(+value) ? 'Invalid Date' : value.toISOString();
  if (value instanceof RegExp || value instanceof Error) return String(value);

  const type: { constructor?: { name: string } } | null = getPrototypeOf(value);
  const name = type ? (type.constructor?.name ?? 'Object') : '[Object: null prototype]';
  const isList = isArray(value) || ArrayBuffer.isView(value);
  const size = isList
    ? (value as unknown[]).length
    : value instanceof Map || value instanceof Set
      ? value.size
      : undefined;
  const isEmpty = !size && Object.keys(value).length === 0;
  if (around.length > MAX_DEPTH && !isEmpty) return '[' + name + ']';

  const parts = partsOf(value, isList, (item) => inspect(item, [...around, value]));
  const prefix =
    name === 'Object' || name === 'Array'
      ? ''
      : name + (size === undefined ? ' ' : '(' + String(size) + ') ');
  const inside = parts.length === 0 ? '' : ' ' + parts.join(', ') + ' ';
  if (
    inside.length > LINE_LENGTH - 10 ||
    (isList && parts.length > ITEMS_ON_A_LINE) ||
    around.length === MAX_DEPTH
  )
    layout.isUnsure = true;
  return prefix + (isList ? '[' + inside + ']' : '{' + inside + '}');
}

function partsOf(value: object, isList: boolean, inner: (item: unknown) => string): string[] {
  if (value instanceof Map)
    return Array.from(value, ([key, item]) => inner(key) + ' => ' + inner(item));
  if (value instanceof Set) return Array.from(value, inner);
  const fields = Object.keys(value)
    .filter((key) => !isList || !/^\d+$/.test(key))
    .map((key) => {
      const { value: held, get, set } = getOwnPropertyDescriptor(value, key) ?? {};
      const accessor = [get && 'Getter', set && 'Setter'].filter(Boolean).join('/');
      return (
        (/^[a-z_]\w*$/i.test(key) ? key : quoted(key)) +
        ': ' +
        (accessor ? '[' + accessor + ']' : inner(held))
      );
    });
  return isList ? [...itemsOf(value as unknown[], inner), ...fields] : fields;
}

function itemsOf(list: unknown[], inner: (item: unknown) => string): string[] {
  const counted = (count: number, noun: string): string =>
    String(count) + noun + (count === 1 ? '' : 's');
  const parts: string[] = [];
  let index = 0;
  while (index < list.length && parts.length < MAX_ITEMS) {
    const start = index;
    while (index < list.length && !(index in list)) index++;
    parts.push(
      index > start ? '<' + counted(index - start, ' empty item') + '>' : inner(list[index++]),
    );
  }
  return index < list.length
    ? [...parts, '... ' + counted(list.length - index, ' more item')]
    : parts;
}

function quoted(text: string): string {
  const escaped = stringify(text).slice(1, -1).replaceAll('\\"', '"');
  if (!text.includes("'")) return "'" + escaped + "'";
  return text.includes('"') ? '\x60' + escaped + '\x60' : '"' + escaped + '"';
}

function functionLabel(fn: () => void): string {
  if (/^class\b/.test(String(fn))) return '[class ' + (fn.name || '(anonymous)') + ']';
  return '[' + fn.constructor.name + (fn.name ? ': ' + fn.name : ' (anonymous)') + ']';
}
