import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { startPlayground } from '../end-to-end/start-playground.ts';
import { accessibilityProblems, scrollsSideways, useChromium } from './chromium.ts';
import { playgroundIn } from './playground-page.ts';

const openPage = useChromium();

async function open(options: BrowserContextOptions = {}) {
  const { url } = await startPlayground();
  const { page } = await openPage(url, options);
  return { page, ...(await playgroundIn(page)) };
}

async function inspect(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `trace-${name}.png`), fullPage: true });
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
}

const RECURSIONS = `const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));
const factorial = (n) => (n === 0 ? 1 : n * factorial(n - 1));
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));`;

const ADDER = `let total = 0;
let answer = prompt('A number?');
while (answer !== null) {
  total += Number(answer);
  alert('So far: ' + total);
  answer = prompt('Another?');
}`;

test('a recursion has a tree or a table, and says what it does to the stack', async () => {
  const { page, type, run, rows, text } = await open();
  await type(RECURSIONS);
  await run('fib(5)');
  expect(await page.locator('.call-tree .node').count()).toBe(15);
  expect(await text('.stack')).toMatch(/stack grows.*15 calls in all, 5 deep/);
  await inspect(page, 'tree');

  await run('gcd(12, 8)');
  expect(await text('.stack')).toContain('Each call is a tail call');
  expect((await rows()).slice(1)).toEqual([
    '1 12 8 4 0',
    '2 8 4 4 0 tail call',
    '3 4 0 4 0 tail call',
  ]);

  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await run('factorial(-1)')).toContain('did not finish');
  expect((await rows()).slice(1, 3)).toEqual(['1 -1 unfinished 0', '2 -2 unfinished 1']);
  await inspect(page, 'endless');

  await page.setViewportSize({ width: 360, height: 740 });
  await run('fib(4)');
  await inspect(page, 'outline');
});

test('nested loops are stepped by buttons and keys, until the code changes', async () => {
  const { page, choose, run, text, editor } = await open();
  await choose('Examples', 'A triangle (nested loops)');
  await run('triangle(2)');
  await page.getByRole('button', { name: 'Next' }).press('Enter');
  await page.keyboard.press('ArrowRight');
  expect(await text('.sides')).toMatch(/The loop on line \d ends.*Call 3: .*base case/s);
  expect(await text('#source .current-line')).toMatch(/^ {4}(for|while)/);
  expect(await text('#recursive .current-line')).toContain(await text('.side h3 code'));
  await page.keyboard.press('End');
  expect(await text('#stepper .bar')).toContain('Step 8 of 8');
  await page.getByRole('button', { name: 'Back' }).click();
  await page.keyboard.press('ArrowLeft');
  expect(await text('#stepper .bar')).toContain('Step 6 of 8');
  await inspect(page, 'steps');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 360, height: 740 });
  await inspect(page, 'steps-narrow');

  await editor.press('Space');
  expect(await page.locator('#stepper, .current-line, .running-line').count()).toBe(0);
});

test('prompt asks for each answer once, and Escape gives null', async () => {
  const { page, type, run, text } = await open({ colorScheme: 'dark' });
  await type(ADDER);
  expect(await run('total')).toContain('waits for an answer');
  await page.keyboard.type('4\n');
  await page.getByLabel('Another?').waitFor();
  expect(await text('.question')).toContain('So far: 4');
  await inspect(page, 'prompt');
  await page.keyboard.press('Escape');
  await page.getByText('Both versions agree').waitFor();
  expect(await page.locator('.value').allInnerTexts()).toEqual(['4', '4']);
  expect(await page.locator('.answers li').allInnerTexts()).toEqual([
    'A number? "4"',
    'Another? null',
  ]);
  expect(await page.locator('#call:focus').count()).toBe(1);
});
