import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { globSync } from 'tinyglobby';
import { codeBlock } from './markdown.ts';

export function galleryPage(): string[] {
  return [
    '# Gallery',
    'Classic algorithms before and after `alacarte rewrite --style lesson`. The pairs are the fixtures in `__testfixtures__/gallery`: `npm test` checks that each result is what the rewrite gives, and that it prints the same as its original.',
    ...globSync('__testfixtures__/gallery/*.input.*').sort().flatMap(sectionOf),
  ];
}

function sectionOf(input: string): string[] {
  return [
    `## ${titleOf(input)}`,
    'Before:',
    listingOf(input),
    'After:',
    listingOf(input.replace('.input.', '.lesson.')),
  ];
}

function titleOf(path: string): string {
  const words = basename(path)
    .replace(/\..*/, '')
    .replaceAll('-', ' ')
    .replace('typescript', 'TypeScript');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function listingOf(path: string): string {
  // The calls are there for the tests. Functions that the rewrite adds come after them, and stay.
  const code = readFileSync(path, 'utf8').replace(/\n+console\.log\(.*/g, '');
  // Prettier would show its own layout in place of the rewrite's.
  return `<!-- prettier-ignore -->\n${codeBlock(extname(path).slice(1), code.trim())}`;
}
