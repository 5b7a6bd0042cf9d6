import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { CHECKED_PAGES, QUIET_PAGES, REFUSED_PAGES } from '../syntax/pages-with-loops.ts';
import { workspace } from '../workspace.ts';
import { launchChromium } from './chromium.ts';

const browser = await launchChromium();
const page = await browser.newPage();
afterAll(() => browser.close());

function open(html: string) {
  return page.goto(pathToFileURL(workspace({ 'a.html': html }).path('a.html')).href);
}

test.each([...CHECKED_PAGES, ...REFUSED_PAGES])('Chromium runs the loop in %s', async (html) => {
  await open(html);
  await expect.poll(() => page.title(), { timeout: 10_000 }).toMatch(/^012/);
});

test.each(QUIET_PAGES)('Chromium runs nothing in %s', async (html) => {
  await open(html);
  expect(await page.title()).toBe('');
});
