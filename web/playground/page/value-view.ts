import { element } from '../../common/element.ts';

const MOST_CHARACTERS = 60;

/** A long value is cut short, with the whole of it in a tooltip. */
export function valueView(value: string): HTMLElement {
  if (value.length <= MOST_CHARACTERS) return element('code', {}, value);
  return element('code', { title: value }, `${value.slice(0, MOST_CHARACTERS)}…`);
}

export function valueCell({ value, changed }: { value: string; changed: boolean }): HTMLElement {
  return element('td', { class: changed && 'changed' }, valueView(value));
}
