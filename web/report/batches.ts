import { element } from '../common/element.ts';

/** Draws `size` items, and the next ones when asked, so that no hand-in can freeze the page. */
export function inBatches<Item>(
  items: readonly Item[],
  { size, noun }: { size: number; noun: string },
  draw: (item: Item, index: number) => HTMLElement,
): HTMLElement {
  const more = element('button', { type: 'button', class: 'more' });
  const all = element('div', { class: 'batches' }, more);
  let drawn = 0;

  function drawBatch(): HTMLElement | undefined {
    const batch = items.slice(drawn, drawn + size).map((item, at) => draw(item, drawn + at));
    drawn += batch.length;
    more.before(...batch);
    more.textContent = `Show more ${noun} (${items.length - drawn} left)`;
    if (drawn === items.length) more.remove();
    return batch[0];
  }

  more.addEventListener('click', () => {
    const first = drawBatch();
    first?.setAttribute('tabindex', '-1');
    first?.focus();
  });
  drawBatch();
  return all;
}
