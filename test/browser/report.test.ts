import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { project } from '../end-to-end/project.ts';
import type { Files } from '../workspace.ts';
import { accessibilityProblems, scrollsSideways, useChromium } from './chromium.ts';

const open = useChromium();
const EXAMPLE = join(import.meta.dirname, '../../examples/class');

function openReport(files: Files, args: string[], options?: BrowserContextOptions) {
  const { alacarte, path } = project(files);
  alacarte(['report', ...args, '--output', 'out.html']);
  return open(pathToFileURL(path('out.html')).href, options);
}

const openExample = (options?: BrowserContextOptions) =>
  openReport({}, [EXAMPLE, '--config', join(EXAMPLE, 'alacarte.config.yaml')], options);

const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();
const names = (page: Page) => texts(page, 'tbody tr:not([hidden]) a');
const focused = (page: Page) => page.locator(':focus').textContent();
const shows = (page: Page, name: string) => page.locator('.detail h1', { hasText: name }).waitFor();
const showsClass = (page: Page) => page.locator('.detail h1').waitFor({ state: 'detached' });

async function choose(page: Page, name: string) {
  await page.locator('tbody tr', { hasText: name }).locator('.verdict').click();
  await shows(page, name);
}

test('the overview says who passes, what goes beyond the level, and what the class needs', async () => {
  const { page, requests } = await openExample();
  expect(await texts(page, '.figure')).toEqual(['6 of 12 pass']);
  expect(await texts(page, '.tally li')).toEqual([
    '✓Passes 6',
    '✕Fails 4',
    '!Error 1',
    '–No code 1',
  ]);
  expect((await texts(page, '.ranking li'))[0]).toBe('variables4 of 12');
  expect(await texts(page, '.chips li')).toContain('for-loops (beyond the level)');
  const row = page.getByRole('row', { name: 'student-02' });
  expect(await row.getByRole('cell', { name: 'beyond the level' }).allTextContents()).toEqual([
    '4',
    '1',
  ]);
  expect(requests).toHaveLength(1);
});

test('a submission has its violations in place, its rewrite, and the loops left alone', async () => {
  const { page } = await openExample();
  await choose(page, 'student-10');
  expect((await texts(page, '.listing > .notes')).join()).toContain('a function named average');
  const flagged = page.locator('.flagged', { hasText: 'let total' });
  expect((await flagged.locator('mark').allTextContents()).join('')).toBe('let total = 0;');
  expect(await flagged.locator('.note').textContent()).toContain("doesn't use let yet");
  expect((await texts(page, '.added')).join()).toMatch(/return \w+\(0, 0\);/);
  expect((await texts(page, '.remark')).join()).toContain('(ordinary-comparison)');
  const lastOf = (side: string) => page.locator(`${side} .line`).last().boundingBox();
  expect((await lastOf('.before'))?.y).toBe((await lastOf('.after'))?.y);
  expect((await texts(page, '.remark')).join()).toContain('Left the for-of loop on line 3 alone.');
});

test('it sorts and filters', async () => {
  const { page } = await openExample();
  const violations = page.getByRole('columnheader', { name: 'Violations' });
  await violations.getByRole('button').click();
  expect([await violations.getAttribute('aria-sort'), (await names(page))[0]]).toEqual([
    'descending',
    'student-10',
  ]);
  await violations.getByRole('button').click();
  expect([await violations.getAttribute('aria-sort'), (await names(page)).at(-1)]).toEqual([
    'ascending',
    'student-10',
  ]);
  await page.getByLabel('Verdict').selectOption('Fails');
  expect(await names(page)).toHaveLength(4);
  await page.getByLabel('Feature', { exact: true }).selectOption('for-loops');
  expect(await names(page)).toEqual(['student-02', 'student-10']);
  await page.getByLabel('Name').fill('T-1');
  expect(await names(page)).toEqual(['student-10']);
  expect(await page.getByRole('status').textContent()).toBe('1 of 12 shown');
});

test('the keyboard opens a submission, steps through those on show, and returns to its row', async () => {
  const { page } = await openExample();
  await page.getByLabel('Verdict').selectOption('Fails');
  await page.getByRole('link', { name: 'student-02' }).press('Enter');
  await shows(page, 'student-02');
  expect(await focused(page)).toBe('student-02');
  expect(await page.getByRole('button', { name: 'Previous' }).isDisabled()).toBe(true);
  await page.getByRole('button', { name: 'Next' }).press('Enter');
  await shows(page, 'student-04');
  await page.keyboard.press('Enter');
  await shows(page, 'student-06');
  await page.goBack();
  await showsClass(page);
  expect(await focused(page)).toBe('student-06');

  await choose(page, 'student-10');
  await page.keyboard.press('Escape');
  await showsClass(page);
  expect(await focused(page)).toBe('student-10');
});

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
] as const)('both views are accessible in %s, %i pixels wide', async (colorScheme, width) => {
  const { page } = await openExample({ colorScheme, viewport: { width, height: 800 } });
  expect([await accessibilityProblems(page), await scrollsSideways(page)]).toEqual([[], false]);
  await choose(page, 'student-10');
  expect([await accessibilityProblems(page), await scrollsSideways(page)]).toEqual([[], false]);
});

test('a repository shows its failing files first, and says which were only loaded', async () => {
  const { page } = await openReport(
    {
      'class/ann/a.js': 'f();',
      'class/ann/b.js': "import 'lodash';\nimport './c.txt';",
      'class/ann/c.txt': 'while (f());',
    },
    ['class', '--forbid', 'loop'],
  );
  await choose(page, 'ann');
  expect(await texts(page, '.detail header p')).toEqual(['3 files · 1 violation · 1 warning']);
  expect(await texts(page, '.file > .panel-head')).toEqual([
    `${join('ann', 'c.txt')}Read because the code loads it✕Fails`,
    `${join('ann', 'b.js')}✓Passes`,
    `${join('ann', 'a.js')}✓Passes`,
  ]);
  expect((await texts(page, '.note.warning')).join()).toContain('lodash');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test("a student's code and names, and messages, are only ever text", async () => {
  const markup = "</script><!--<script><img src=x onerror=alert(1)>$&$'";
  const odd = `${markup}\x1b\u202E\u2028end`;
  const shown = `${markup}\uFFFD\uFFFD\nend`;
  const config = { forbid: [{ rule: 'loop', message: odd, hint: odd }] };
  const { page, requests } = await openReport(
    {
      'alacarte.config.json': JSON.stringify(config),
      // The slash in the name makes a folder, so the path as a whole holds the closing tag.
      [`class/<img src=x onerror=alert(2)>\x07${odd}.js`]: `/*${odd}*/\nwhile (f()) g(${JSON.stringify(markup)});`,
    },
    ['class'],
    { viewport: { width: 360, height: 800 } },
  );
  const name = '<img src=x onerror=alert(2)>\uFFFD';
  expect(await names(page)).toEqual([`${name}<`]);
  await choose(page, name);
  expect(await texts(page, '.file h2')).toEqual([`${name}${shown}.js`]);
  expect((await texts(page, '.listing .line code')).slice(0, 2).join('\n')).toBe(`/*${shown}*/`);
  expect(await texts(page, '.flagged .number')).toEqual(['3']);
  expect(await texts(page, '.flagged .note p')).toEqual([`${shown} (loop)`, shown]);
  expect((await texts(page, '.after')).join()).toContain(markup);
  expect([await page.locator('img').count(), requests.length]).toEqual([0, 1]);
  expect(await scrollsSideways(page)).toBe(false);
});

test('with nothing to check for, the page says so', async () => {
  const { page } = await openReport({ 'class/a.js': 'f();' }, ['class']);
  expect((await texts(page, '.card')).join()).toContain('Nothing was checked.');
  expect(await texts(page, 'tbody .badge')).toEqual(['?Not checked']);
});

test('a large class is all there, and a huge file is drawn a part at a time', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 500 }, (_, index) => [`class/s${index}.js`, 'f();']),
  );
  files['class/s499.js'] = `${'f();'.repeat(5000)}\n${'f();\n'.repeat(20_000)}let late;`;
  const { page } = await openReport(files, ['class', '--level', 'basic']);
  expect(await names(page)).toHaveLength(500);
  await choose(page, 's499.js');
  expect(await page.locator('.line').count()).toBe(300);
  expect((await texts(page, '.remark')).join()).toContain('from line 20002 on');
  await page.getByRole('button', { name: 'Show more lines' }).click();
  expect(await page.locator('.line').count()).toBe(600);
  await page.keyboard.press('Escape');
  await showsClass(page);
  expect(await focused(page)).toBe('s499.js');
});
