import { writeFileSync } from 'node:fs';
import { PAGES, renderPage } from './docs/pages.ts';

for (const [path, blocks] of Object.entries(PAGES))
  writeFileSync(path, await renderPage(path, blocks()));
