import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { exerciseLink } from '../../src/grading/practice/exercise-link.ts';
import { readFragment } from '../../web/playground/link.ts';
import { project } from '../end-to-end/project.ts';
import { startPlayground } from '../end-to-end/start-playground.ts';
import { accessibilityProblems, scrollsSideways, useChromium } from './chromium.ts';
import { playgroundIn } from './playground-page.ts';

const openPage = useChromium();

const POWER = join(import.meta.dirname, '../../examples/power/alacarte.config.yaml');
const TASK =
  'Write `power(base, exponent)`, which multiplies `base` by itself `exponent` times.\n\n' +
  'The exponent is a whole number, 0 or more. Use recursion, and no loop.';
const LOOP = `export function power(base, exponent) {
  let result = 1;
  for (let i = 0; i < exponent; i++) {
    result = result * base;
  }
  return result;
}
`;
const RECURSION = `export function power(base, exponent) {
  return exponent === 0 ? 1 : base * power(base, exponent - 1);
}`;

async function open(link: string, options: BrowserContextOptions = {}) {
  const { page } = await openPage(link, options);
  return { page, link, ...(await playgroundIn(page)) };
}

async function openPower(options?: BrowserContextOptions) {
  const { url } = await startPlayground();
  const flags = ['--link', '--config', POWER, '--task', TASK, '--base', url];
  const { stdout } = project().alacarte(['playground', ...flags]);
  return open(stdout.trim(), options);
}

async function openExercise(config: string, task = '') {
  const { url } = await startPlayground();
  return open(await exerciseLink(url, { task, starter: '', language: 'javascript', config }));
}

const goals = (page: Page) =>
  page.locator('.goal').evaluateAll((items) => items.map(({ classList }) => classList[1]));

/** For looking at: set SCREENSHOTS to a folder. */
async function photograph(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

test('a student goes from the starter, by a loop and its hints, to green', async () => {
  const { page, link, type, text, run, settle } = await openPower();
  expect(await text('#source')).toContain('Your code here');
  expect(await text('#test-goals')).toContain('power(3, 4) gives 81, by recursion');
  expect(await goals(page)).toEqual(['pass', 'pass', 'pass', 'fail', 'fail', 'fail']);

  await type(LOOP);
  expect(await goals(page)).toEqual(['fail', 'fail', 'pass', 'fail', 'pass', 'fail']);
  await run('power(2, 3)');
  expect(await text('#run-card')).toContain('8');
  expect(await page.locator('#recursive, #features-after, table').count()).toBe(0);
  expect(await text('body')).not.toMatch(/rewrite|recursive version|helper/i);

  await page.getByRole('textbox', { name: 'Your code' }).focus();
  await page.keyboard.press('Tab');
  for (const shown of [1, 2, 3, 3]) {
    await page.keyboard.press('Enter');
    expect(await page.locator('#hint-steps li').count()).toBe(shown);
  }
  await type('export function power(base, exponent) {');
  expect(await text('#progress')).toContain('Line 1');
  expect(new Set(await goals(page))).toEqual(new Set(['waiting']));

  await type(RECURSION);
  expect(await text('#progress')).toContain('passes every check');
  expect(await page.locator('#hint-steps li').count()).toBe(3);
  await run('power(2, 3)');
  expect(await text('#run-card')).toContain('The stack grows');
  await photograph(page, 'solved');
  expect(page.url()).toBe(link);

  await page.reload();
  await settle();
  expect(await text('#progress')).toContain('passes every check');
  await page.getByRole('button', { name: 'Start again' }).press('Enter');
  await settle();
  expect(await text('#source')).toContain('Your code here');
  await page.getByRole('button', { name: 'Undo' }).press('Enter');
  expect(await text('#source')).toContain('exponent - 1');
});

test('a task is never markup, and code that does not end fails its test', async () => {
  const { page, type, text } = await openExercise(
    "tests: [{ call: 'f()', gives: .nan }]",
    '<b>Bold</b> `<i>`\n\n```js\nf();\n\nf();\n```',
  );
  expect(await page.locator('#task').innerHTML()).toBe(
    '<p>&lt;b&gt;Bold&lt;/b&gt; <code>&lt;i&gt;</code></p><pre>f();\n\nf();</pre>',
  );
  expect(await page.locator('#hints').isVisible()).toBe(false);
  await type('function f() { while (true) {} }');
  expect(await text('#test-goals')).toContain('does not end');
  await type('function f() { return f(); }');
  expect(await text('#test-goals')).toMatch(/may be endless|again and again/);
  await type('const f = (n = 1000) => (n === 0 ? NaN : 1 + f(n - 1));');
  expect(await goals(page)).toEqual(['pass']);
});

test('a teacher pastes a config, and no link holds its hidden tests', async () => {
  const { url } = await startPlayground();
  const { page, type, text, choose, settle } = await open(url);
  await choose('Level or config', 'Paste a config…');
  await page.locator('#config').fill(`extends: source-1 # SECRET
except: [logic]
library: [Math.floor]
tests:
  - { call: 'half(5)', gives: 2 }
  - { call: 'half("SECRET")', hidden: true }
  - { like: SECRET.js, function: half }
`);
  await type('function half(n) {\n  return n && parseInt(n / 2)\n}');
  expect(await text('#verdict')).toMatch(/3 violations[^]*To run the config’s tests/);
  await expect.poll(() => page.url()).toContain('#v2=');
  const { work } = await readFragment(new URL(page.url()).hash);
  expect(work?.config).toMatch(/^(?![^]*SECRET)[^]*half\(5\)/);

  await page.getByRole('button', { name: 'Make an exercise' }).press('Enter');
  await page.keyboard.type('Halve `n`, and round down.');
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  const link = await page.getByLabel('The link', { exact: true }).inputValue();
  expect(await text('#maker-result')).toContain('Left out: 1 hidden test.');
  expect(JSON.stringify(await readFragment(new URL(link).hash))).not.toContain('SECRET');
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await text('#maker-result')).not.toContain('your solution');
  await page.getByLabel('Starter code').fill('const half = (n) => (n - (n % 2)) / 2;');
  await page.getByRole('button', { name: 'Make the link' }).press('Enter');
  await page.getByText('Is it your solution?').waitFor();
  await photograph(page, 'dialog');

  await page.goto(link);
  await page.locator('body.exercise').waitFor();
  await settle();
  expect(await goals(page)).toEqual(['fail', 'pass']);
  await page.getByText('In full').press('Enter');
  expect(await text('#rule-goals')).toContain('Built-ins: only Math.floor');
  await photograph(page, 'preset');
});

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
] as const)('the %s view, %i pixels wide, is accessible', async (colorScheme, width) => {
  const { page, type, run } = await openPower({ colorScheme, viewport: { width, height: 720 } });
  await type(LOOP);
  await run('power(2, 3)');
  for (const key of ['Enter', 'Enter']) await page.locator('#next-hint').press(key);
  await photograph(page, `${colorScheme}-${width}`);
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
});
