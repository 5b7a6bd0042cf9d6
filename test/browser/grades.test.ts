import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { Submission } from '../../src/grading/class-report.ts';
import type { Grade } from '../../src/grading/grades.ts';
import { feedbackPage } from '../../src/grading/outputs/feedback-page.ts';
import { pageFor, TEMPLATE } from '../../src/grading/page.ts';
import { BIN } from '../end-to-end/project.ts';
import { failing, grade, LOOPING, loopRule, passing } from '../grading/sample-grades.ts';
import { workspace } from '../workspace.ts';
import { accessibilityProblems, scrollsSideways, useChromium } from './chromium.ts';

const open = useChromium();

const ADA = grade({
  results: [loopRule(), failing('big', { hidden: true })],
  leftOut: [{ path: 'p5.js', reason: 'is a library' }],
});
const GRADES = [
  ADA,
  grade({ name: 'Bo', results: [passing('no loop'), failing('big')] }),
  grade({
    ...{ name: 'Cy', status: 'needs-review', reason: 'It needs lodash.' },
    results: [passing('no loop'), failing('big', { unjudged: true })],
  }),
  grade({ name: 'Di', status: 'no-code', results: [failing('no loop'), failing('big')] }),
];

function openPage(html: string, options?: BrowserContextOptions) {
  return open(pathToFileURL(workspace({ 'page.html': html }).path('page.html')).href, options);
}

function openReport(grades: Grade[], options?: BrowserContextOptions) {
  const submissions = grades.map((each): Submission => {
    return { name: each.name, status: 'valid', files: [], uses: {}, beyond: [], grade: each };
  });
  const report = { title: 'Power', heldTo: [], hasLevel: false, features: [], leftOut: [] };
  const template = readFileSync(join(dirname(BIN), TEMPLATE), 'utf8');
  return openPage(pageFor({ ...report, submissions }, template), options);
}

const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();
const names = (page: Page) => texts(page, 'tbody tr:not([hidden]) a');

test('the matrix has the commonest failures first, and can be filtered', async () => {
  const { page } = await openReport(GRADES);
  expect(await texts(page, '.ranking li')).toEqual(['big2 of 3', 'no loop1 of 3']);
  expect(await texts(page, 'thead .result span')).toEqual(['big', 'no loop']);
  expect((await texts(page, 'td[aria-label]')).join('')).toBe('✕✕✕✓?✓––');
  await page.getByLabel('Fails', { exact: true }).selectOption('big (2)');
  expect(await names(page)).toEqual(['Ada', 'Bo']);
  await page.getByRole('link', { name: 'Ada' }).press('Enter');
  expect(await page.locator('.not-judged .note p').textContent()).toContain('p5.js is a library');
  expect(await texts(page, '.grade h2')).toEqual(['Score: 0 / 2']);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Features' }).click();
  expect(await names(page)).toHaveLength(4);
});

test('no card is empty', async () => {
  const { page } = await openReport([grade({ results: [passing('a')] })]);
  expect(await texts(page, '.card h2')).toEqual(['Scores']);
  await page.getByRole('button', { name: 'Features' }).press('Enter');
  expect(await texts(page, '.card h2')).toEqual(['Who passes']);
});

test.each([
  ['light', 1280],
  ['dark', 360],
] as const)('grades and feedback are accessible in %s, %i wide', async (colorScheme, width) => {
  const options = { colorScheme, viewport: { width, height: 800 } };
  const problems = async (page: Page) => [
    await accessibilityProblems(page),
    await scrollsSideways(page),
  ];
  const { page } = await openReport(GRADES, options);
  expect(await problems(page)).toEqual([[], false]);
  await page.getByRole('link', { name: 'Ada' }).click();
  await page.locator('.grade').waitFor();
  expect(await problems(page)).toEqual([[], false]);

  const feedback = await openPage(feedbackPage(ADA, [LOOPING], 'Power'), options);
  await feedback.page.locator('summary').first().press('Enter');
  expect(await problems(feedback.page)).toEqual([[], false]);
  expect(feedback.requests).toHaveLength(1);
});
