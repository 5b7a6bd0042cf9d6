import type { FileText } from '../syntax/parse.ts';

const contents = new WeakMap<readonly FileText[], Set<string>>();

/** Whether a text is one of the starter's, whatever line ends and trailing space an editor gave it. */
export function isUnchanged(text: string, starter: readonly FileText[]): boolean {
  if (starter.length === 0) return false;
  const known = contents.get(starter) ?? new Set(starter.map((file) => contentOf(file.text)));
  contents.set(starter, known);
  return known.has(contentOf(text));
}

function contentOf(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
}
