// Used on both sides of the sandbox: for what a call should give, and for what it gave.

/**
 * Writes a value much as a program would. Two values get the same text if they hold the same data:
 * classes, the order of keys, the sign of zero and properties that are `undefined` do not count.
 */
export function comparable(value: unknown, around: readonly unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return String(value) + 'n';
  if (typeof value === 'function') return '[Function]';
  if (typeof value !== 'object' || value === null) return String(value);
  if (around.includes(value)) return '[Circular]';

  const path = [...around, value];
  const inner = (item: unknown): string => comparable(item, path);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return '[' + Array.from(value as unknown[], inner).join(', ') + ']';
  }
  if (value instanceof Set) return 'Set ' + braced(Array.from(value, inner));
  if (value instanceof Map) {
    return 'Map ' + braced(Array.from(value, ([key, item]) => inner(key) + ' => ' + inner(item)));
  }
  if (value instanceof Date) return 'Date ' + inner(Date.prototype.toJSON.call(value));
  if (value instanceof RegExp) return 'RegExp ' + inner(String(value));
  if (value instanceof Error) return 'Error ' + inner(value.message);
  if (value instanceof Promise) return '[Promise]';
  const fields = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : (/^[\w$]+$/.test(key) ? key : inner(key)) + ': ' + inner(item),
  );
  return fields.length === 0 && 'next' in value ? '[Iterator]' : braced(fields);
}

function braced(parts: string[]): string {
  return parts.length === 0 ? '{}' : '{ ' + parts.sort().join(', ') + ' }';
}
