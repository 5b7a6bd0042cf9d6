import { format, resolveConfig } from 'prettier';
import { galleryPage } from './gallery.ts';
import { rewriteCodesPage } from './rewrite-codes.ts';

/** The pages that are made from the code. Each function gives its page as blocks of Markdown. */
export const PAGES = {
  'docs/gallery.md': galleryPage,
  'docs/rewrite-codes.md': rewriteCodesPage,
} satisfies Record<string, () => string[]>;

const NOTICE = '<!-- Made by `npm run docs` from scripts/docs/. Do not edit. -->';

/** Formatted as Prettier wants it, so that `npm run format` leaves it current. */
export async function renderPage(path: string, blocks: string[]): Promise<string> {
  return format([NOTICE, ...blocks].join('\n\n'), {
    ...(await resolveConfig(path)),
    filepath: path,
  });
}
