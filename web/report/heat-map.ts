import type { Submission } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { addressOf } from './addresses.ts';
import type { Column } from './columns.ts';

export interface HeatMap {
  view: HTMLElement;
  /** The indices of the submissions on show, from top to bottom. */
  order: () => number[];
  showOnly: (isWanted: (submission: Submission) => boolean) => number;
  focus: (index: number) => void;
}

export function heatMap(
  submissions: readonly Submission[],
  columns: readonly Column[],
  label: string,
): HeatMap {
  const rows = submissions.map((submission, index) => {
    const row = element(
      'tr',
      {},
      columns.map(({ cell }) => cell(submission, index)),
    );
    row.addEventListener('click', ({ target }) => {
      if (!(target instanceof HTMLAnchorElement)) location.hash = addressOf(index);
    });
    return { submission, index, row };
  });
  let sorted = rows;
  const body = element(
    'tbody',
    {},
    rows.map(({ row }) => row),
  );
  const headings = columns.map((column) => heading(column, sortBy));
  headings[0]?.setAttribute('aria-sort', 'ascending');
  const nothing = element('p', { class: 'nothing muted', hidden: true }, 'No submission matches.');

  function sortBy({ rank, firstOrder }: Column, chosen: HTMLElement): void {
    const reversed = firstOrder === 'ascending' ? 'descending' : 'ascending';
    const order = chosen.getAttribute('aria-sort') === firstOrder ? reversed : firstOrder;
    for (const each of headings) each.removeAttribute('aria-sort');
    chosen.setAttribute('aria-sort', order);
    const sign = order === 'ascending' ? 1 : -1;
    sorted = rows
      .map((entry) => ({ ...entry, rank: rank(entry.submission, entry.index) }))
      .sort((a, b) => sign * (a.rank - b.rank));
    body.replaceChildren(...sorted.map(({ row }) => row));
  }

  const order = (): number[] => sorted.filter(({ row }) => !row.hidden).map(({ index }) => index);
  const table = element(
    'table',
    { 'aria-label': label },
    element('thead', {}, element('tr', {}, headings)),
    body,
  );
  return {
    view: element('div', { class: 'heat-map' }, table, nothing),
    order,
    showOnly(isWanted): number {
      for (const { submission, row } of rows) row.hidden = !isWanted(submission);
      const kept = order().length;
      nothing.hidden = kept > 0;
      return kept;
    },
    focus: (index) => rows[index]?.row.querySelector('a')?.focus(),
  };
}

function heading(
  column: Column,
  sortBy: (column: Column, heading: HTMLElement) => void,
): HTMLElement {
  const button = element(
    'button',
    { type: 'button', title: column.description },
    element('span', {}, column.label),
    column.total !== undefined && element('b', {}, column.total),
  );
  const cell = element('th', { scope: 'col', class: column.kind }, button);
  button.addEventListener('click', () => sortBy(column, cell));
  return cell;
}
