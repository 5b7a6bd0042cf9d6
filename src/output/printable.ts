/**
 * Replaces the control characters with which a file's text or name could drive the terminal. One
 * character stands for each, so columns stay right.
 */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, '\uFFFD');
}
