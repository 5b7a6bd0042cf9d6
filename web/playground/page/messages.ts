import { element, type Child } from '../../common/element.ts';
import type { Place } from './editor.ts';

const SIGNS = { pass: '✓', fail: '✗', warn: '!', info: 'i' };

export type Tone = keyof typeof SIGNS;

/** A line that tells its tone by a sign as well as by colour. */
export function message(tone: Tone, ...children: (Child | Child[])[]): HTMLElement {
  return element(
    'p',
    { class: `message ${tone}` },
    element('span', { class: 'sign', 'aria-hidden': 'true' }, SIGNS[tone]),
    element('span', {}, ...children),
  );
}

export function textButton(label: string, onClick: () => void): HTMLButtonElement {
  const button = element('button', { type: 'button', class: 'text-button' }, label);
  button.addEventListener('click', onClick);
  return button;
}

/** A list item about a place in the code. A click anywhere on it goes there. */
export function placeItem(
  place: Place,
  goTo: (place: Place) => void,
  ...children: (Child | Child[])[]
): HTMLElement {
  const button = element(
    'button',
    { type: 'button', class: 'place' },
    element('span', { class: 'line' }, `Line ${place.line}`),
    ' ',
    element('span', {}, ...children),
  );
  button.addEventListener('click', () => goTo(place));
  return element('li', {}, button);
}
