import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContextOptions } from 'playwright-core';
import { expect, test } from 'vitest';
import { BUILT } from '../end-to-end/project.ts';
import { startPlayground } from '../end-to-end/start-playground.ts';
import { FIRST_LINK } from '../web/first-link.ts';
import { accessibilityProblems, scrollsSideways, useChromium } from './chromium.ts';
import { playgroundIn } from './playground-page.ts';

const openPage = useChromium();

async function open(fragment = '', options: BrowserContextOptions = {}) {
  const server = await startPlayground();
  const opened = await openPage(server.url + fragment, options);
  return { ...server, ...opened, ...(await playgroundIn(opened.page)) };
}

const STYLE = 'Style of the rewrite';
const HALVE = 'function halve(n) {\n  while (n > 1) n /= 2;\n  return n;\n}';

test('typing shows the recursion, the features and the violations', async () => {
  const { page, type, text, choose } = await open();
  await type(HALVE);
  expect(await text('#recursive')).toMatch(/return .*\w\(\w+ \/ 2\)/);
  expect(await text('#features-before')).toContain('while-loops');
  expect(await text('#features-after')).not.toContain('while-loops');
  expect(await text('#verdict')).toContain('2 violations');
  expect(await page.locator('.cm-lintRange').first().innerText()).toContain('while');

  await page.getByRole('button', { name: /Line 2.*while/ }).click();
  await page.keyboard.type('/*here*/');
  expect(await text('#source')).toContain('  /*here*/while');

  await choose('Level or config', 'Level: imperative');
  expect(await text('#verdict')).toContain('keeps to the rules');
  expect(await page.locator('.cm-lintRange').count()).toBe(0);
});

test('a loop that is left alone has its reason, and an option changes that', async () => {
  const { page, choose, text, settle } = await open();
  await choose('Examples', 'A loop that is left alone');
  expect(await text('#remarks')).toMatch(/line 2 is left alone.*Tick “Unsafe”/);
  await page.getByLabel('Unsafe').check();
  await settle();
  expect(await text('#recursive')).toMatch(/yield\* \w+\(/);
});

test('a wrong config, call or program leaves no earlier result behind', async () => {
  const { page, type, text, choose, settle, run, rows } = await open();
  await choose('Level or config', 'Paste a config…');
  await page.getByLabel('Config, in').fill('forbid: [{ rule: loop, message: <b>No</b> }]');
  await settle();
  expect(await text('#violations')).toContain('<b>No</b>');
  await page.getByLabel('Config, in').fill('forbid: [lop]');
  await settle();
  expect(await text('#verdict')).toContain('The config cannot be used');
  expect(await text('#violations')).toBe('');

  expect(await run('sum(')).toContain('The call does not parse');
  expect(await run('sum([1])')).toContain('agree');
  await type('\nlet = = 1;');
  expect(await text('#remarks')).toContain('Line 2');
  expect(await text('#verdict')).toContain('Not checked');
  expect(await text('#recursive')).not.toContain('sum');
  expect(await text('#features-before')).toBe('');
  expect(await rows()).toEqual([]);
  expect(await run()).toContain('Mend line 2');
});

test('a run shows both results, the output, and the arguments call by call', async () => {
  const { page, run, rows, choose } = await open();
  expect(await run('sum([5, 0])')).toContain('Both versions agree');
  expect(await page.locator('.value').allInnerTexts()).toEqual(['5', '5']);
  expect(await rows()).toEqual(['Call i total', '1 0 0', '2 1 5', '3 2 5']);
  expect(await page.locator('.changed').allInnerTexts()).toEqual(['1', '5', '2']);
  expect(await run('sum(Array(5000).fill(1))')).toContain('Tick “Stack-safe”');

  await choose('Examples', 'A triangle (nested loops)');
  await run('triangle(2)');
  expect(await page.locator('.output').allInnerTexts()).toEqual(['*\n**', '*\n**']);
  expect(await page.getByRole('table').count()).toBe(2);

  await choose('Examples', 'Longest word (for…of)');
  await choose(STYLE, 'Exact style');
  await page.getByLabel('Assume arrays').check();
  expect(await run("longest(new Set(['not', 'an', 'array']))")).toContain('differ');
});

test('a new visit has the lesson style and its assumptions, and the exact style has none', async () => {
  const { page, type, text, choose, run, rows, settle } = await open();
  expect(await page.getByLabel(STYLE).inputValue()).toBe('lesson');
  await type(
    'function last(n) {\n  for (let i = 0; i < n; i++) if (i === 3) return i;\n  return -1;\n}',
  );
  expect(await text('#assumptions')).toContain('ordinary values');
  expect(await run('last(NaN)')).toMatch(/differ.*Try the exact style/);

  await choose(STYLE, 'Exact style');
  expect(await page.locator('#assumed').isVisible()).toBe(false);
  expect(await rows()).toEqual([]);
  expect(await run()).toContain('agree');

  await choose('Examples', 'Fibonacci numbers');
  expect(await page.getByLabel(STYLE).inputValue()).toBe('lesson');
  await page.getByRole('button', { name: 'Undo' }).click();
  await settle();
  expect(await page.getByLabel(STYLE).inputValue()).toBe('exact');
});

test('with the server gone, an overdue run is killed and the next one works', async () => {
  const { page, url, requests, interrupt, type, run, text } = await open();
  await interrupt();
  await type('function stall() { for (;;) Array(1e6).fill(1).join(); }');
  await page.getByLabel('Try a call').fill('stall()');
  await page.clock.install();
  const started = page.waitForEvent('worker');
  await page.getByRole('button', { name: 'Run both' }).click();
  const killed = (await started).waitForEvent('close');
  await page.clock.fastForward(60_000);
  await killed;
  expect(await text('#run-status')).toContain('was stopped');
  expect(await run('1 + 1')).toContain('agree');
  const fetched = requests.filter((request) => !/^(blob|data):/.test(request));
  expect(fetched.sort()).toEqual([url, `${url}main.js`, `${url}style.css`]);
});

test('it works from a folder, with no server at all', async () => {
  const { page } = await openPage(
    pathToFileURL(join(BUILT, 'dist/web/playground/index.html')).href,
  );
  expect(await (await playgroundIn(page)).run()).toContain('Both versions agree');
});

test('undoing an example brings back the code, language and call, and keeps the rules', async () => {
  const { page, editor, type, text, choose } = await open();
  await type(HALVE);
  await page.getByLabel('Try a call').fill('halve(8)');
  await choose('Examples', 'Binary search (TypeScript)');
  expect(await text('#recursive')).toContain('(low: number');
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await text('#source')).toContain('function halve');
  expect(await page.getByLabel('Language').inputValue()).toBe('javascript');
  expect(await page.getByLabel('Try a call').inputValue()).toBe('halve(8)');

  await choose('Examples', 'Fibonacci numbers');
  await choose('Level or config', 'Level: basic');
  await editor.press('ControlOrMeta+z');
  expect(await text('#source')).toContain('function halve');
  expect(await page.getByLabel('Level or config').inputValue()).toBe('basic');
});

test('a link restores the work without running it, and so does a copied one', async () => {
  const { page, text, rows, type, settle } = await open(FIRST_LINK, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  expect(await text('#source')).toContain('// ½ 🍰');
  expect(await text('#verdict')).toContain('1 violation');
  expect(await page.getByLabel('Assume numbers').isChecked()).toBe(true);
  expect(await page.getByLabel(STYLE).inputValue()).toBe('exact');
  expect(await rows()).toEqual([]);
  expect(page.workers()).toHaveLength(1);

  await type(HALVE);
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Link copied').waitFor();
  const link = await page.evaluate<string>('navigator.clipboard.readText()');
  await page.goto('about:blank');
  await page.goto(link);
  await settle();
  expect(await text('#source')).toContain('function halve');
  expect(await page.getByLabel('Try a call').inputValue()).toBe('half(12)');
  expect(await page.getByLabel(STYLE).inputValue()).toBe('exact');
});

test('a link that cannot be read says why, and costs neither the link nor the work', async () => {
  const { page, url, text, type } = await open('#v4=future');
  expect(await text('#notice')).toContain('newer playground');
  expect(page.url()).toBe(`${url}#v4=future`);
  await type(HALVE);
  await page.goto(url + FIRST_LINK.slice(0, -20));
  await page.getByText('This link is damaged').waitFor();
  expect(await text('#source')).toContain('function halve');
  await page.goto(url + FIRST_LINK);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await text('#source')).toContain('function halve');
});

test('Tab goes through both editors to the Run button', async () => {
  const { page, editor, text } = await open();
  const code = await text('#source');
  await editor.focus();
  const focusedRun = page.locator('button:focus', { hasText: 'Run both' });
  for (let presses = 0; presses < 20 && (await focusedRun.count()) === 0; presses++)
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.getByText('Both versions agree').waitFor();
  expect(await text('#source')).toBe(code);
});

test.each(['light', 'dark'] as const)('it is accessible in %s, wide and narrow', async (theme) => {
  const { page, choose, run, type } = await open(FIRST_LINK, { colorScheme: theme });
  await choose('Examples', 'A triangle (nested loops)');
  await run();
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.setViewportSize({ width: 360, height: 740 });
  await type(`${HALVE}\nfunction* f(${'long'.repeat(30)}) { for (;;) yield; }`);
  await run(`halve('${'9'.repeat(90)}')`);
  expect(await scrollsSideways(page)).toBe(false);
  expect(await accessibilityProblems(page)).toEqual([]);
});
