import { readdirSync, readFileSync } from 'node:fs';

/** A fenced block. The words after its language are marks, as in "sh exit=1" or "js not-run". */
export interface Block {
  language: string;
  marks: Partial<Record<string, string>>;
  text: string;
}

export const MANUAL = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export function blocksOf(page: string): Block[] {
  const fences = readFileSync(page, 'utf8').matchAll(/^ *```(.*)\n([^]*?)^ *```$/gm);
  return [...fences].map(([, info = '', text = '']) => {
    const [language = '', ...words] = info.split(' ');
    const marks = words.map((word) => {
      const [name = '', value = ''] = word.split('=');
      return [name, value] as const;
    });
    return { language, marks: Object.fromEntries(marks), text };
  });
}
