import type { Page } from 'playwright-core';

/** The playground as a student works it. Each action waits until the page has caught up. */
export async function playgroundIn(page: Page) {
  const settle = () => page.locator('main[aria-busy=false]').waitFor();
  const editor = page.getByRole('textbox', { name: 'Your code' });
  await settle();
  return {
    settle,
    editor,
    text: (selector: string) => page.locator(selector).innerText(),
    type: async (code: string) => {
      await editor.focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
      await settle();
    },
    choose: async (menu: string, label: string) => {
      await page.getByRole('combobox', { name: menu }).selectOption({ label });
      await settle();
    },
    run: async (call?: string) => {
      if (call !== undefined) await page.getByLabel('Try a call').fill(call);
      await page.keyboard.press('Control+Enter');
      await page.getByText('Running…').waitFor({ state: 'detached' });
      return page.locator('#run-status').innerText();
    },
    rows: async () =>
      (await page.locator('tr').allInnerTexts()).map((row) => row.split('\t').join(' ')),
  };
}
