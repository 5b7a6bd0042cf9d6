import { format, resolveConfig } from 'prettier';
import { configSchema } from '../../src/course/read-config.ts';
import { commandsPage } from './commands.ts';
import { configKeysPage } from './config-keys.ts';
import { galleryPage } from './gallery.ts';
import { inspectionsPage } from './inspections.ts';
import { referencePage } from './reference.ts';
import { rewriteCodesPage } from './rewrite-codes.ts';
import { smellsPage } from './smells.ts';

/** The files that are made from the code. Each function gives its file as blocks of text. */
export const PAGES = {
  'docs/commands.md': commandsPage,
  'docs/config-keys.md': configKeysPage,
  'docs/gallery.md': galleryPage,
  'docs/reference.md': referencePage,
  'docs/inspections.md': inspectionsPage,
  'docs/smells.md': smellsPage,
  'schema.json': () => [JSON.stringify(configSchema())],
  'docs/rewrite-codes.md': rewriteCodesPage,
} satisfies Record<string, () => string[]>;

const NOTICE = '<!-- Made by `npm run docs` from scripts/docs/. Do not edit. -->';

/** Formatted as Prettier wants it, so that `npm run format` leaves it current. */
export async function renderPage(path: string, blocks: string[]): Promise<string> {
  return format((path.endsWith('.md') ? [NOTICE, ...blocks] : blocks).join('\n\n'), {
    ...(await resolveConfig(path)),
    filepath: path,
  });
}
