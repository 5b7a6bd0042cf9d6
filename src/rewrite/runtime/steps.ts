import type { Template } from '../tree/template.ts';

/** `++` or `--` as a function, for a value that may be a string or a BigInt. */
export function stepSource(name: string, sign: '+' | '-'): Template {
  const text = `
// What ${sign}${sign} makes of a value. Unlike ${sign} 1, it is also right for strings and BigInts.
function ${name}(value) {
  const numeric = -(-value);
  return typeof numeric === "bigint" ? numeric ${sign} 1n : numeric ${sign} 1;
}`;
  return { text, needs: [] };
}
