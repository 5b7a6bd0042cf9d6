import type { Submission } from '../../src/grading/class-report.ts';
import { element, type Child } from '../common/element.ts';
import type { Column } from './columns.ts';
import { filters, type Choice } from './filters.ts';
import { heatMap, type HeatMap } from './heat-map.ts';

/** One way to look at the class: some cards, above a table with a row for each submission. */
export interface TabContent {
  cards: Child[];
  heading: string;
  submissions: readonly Submission[];
  columns: Column[];
  choices: Choice[];
  legend: Child[];
}

interface Tab {
  label: string;
  draw: () => TabContent;
}

interface Drawn {
  view: HTMLElement;
  table: HeatMap;
}

/** A tab is drawn when it is first chosen, since a large class's table takes a while. */
export function tabs(
  first: Tab,
  ...others: Tab[]
): { buttons: Child; body: HTMLElement; table: () => HeatMap } {
  let current = drawn(first.draw());
  const seen = new Map([[first, current]]);
  const body = element('div', {}, current.view);
  const buttons = [first, ...others].map((tab) => {
    const pressed = String(tab === first);
    const button = element('button', { type: 'button', 'aria-pressed': pressed }, tab.label);
    button.addEventListener('click', () => {
      current = seen.get(tab) ?? drawn(tab.draw());
      seen.set(tab, current);
      body.replaceChildren(current.view);
      for (const each of buttons) each.setAttribute('aria-pressed', String(each === button));
    });
    return button;
  });
  return {
    buttons:
      others.length > 0 &&
      element('div', { class: 'tabs', role: 'group', 'aria-label': 'View' }, buttons),
    body,
    table: () => current.table,
  };
}

export function legendKey(style: string, sample: string, meaning: string): HTMLElement {
  return element('span', {}, element('span', { class: `key ${style}` }, sample), ` ${meaning}`);
}

function drawn({ cards, heading, submissions, columns, choices, legend }: TabContent): Drawn {
  const table = heatMap(submissions, columns, heading);
  const panel = element(
    'section',
    { class: 'panel' },
    element(
      'div',
      { class: 'panel-head' },
      element('h2', {}, heading),
      filters(submissions.length, choices, table.showOnly),
    ),
    table.view,
    element(
      'p',
      { class: 'legend muted' },
      legend,
      element('span', {}, 'Choose a row to see its code, or a heading to sort.'),
    ),
  );
  return { view: element('div', {}, element('div', { class: 'cards' }, cards), panel), table };
}
