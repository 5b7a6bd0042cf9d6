import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES, renderPage } from '../scripts/docs/pages.ts';

test.each(Object.entries(PAGES))('%s is current', async (path, blocks) => {
  expect(readFileSync(path, 'utf8'), 'Run `npm run docs`.').toBe(await renderPage(path, blocks()));
});
