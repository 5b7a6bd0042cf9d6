/**
 * Replaces the characters with which a file's text or name could drive the terminal or reorder a
 * line. One character stands for each, so columns stay right.
 */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

/** `JSON.stringify` escapes only the control characters below the space. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2).replace(
    /[\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${json}\n`;
}
