import { printable } from '../output/printable.ts';

/** The text with `\n` wherever a position's line ends, so that lines and columns still hold. */
export function shownText(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map(printable)
    .join('\n');
}
