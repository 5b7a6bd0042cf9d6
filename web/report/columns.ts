import type { FeatureUse, Submission } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { addressOf } from './addresses.ts';
import { badge, STATUSES, violationsIn } from './verdicts.ts';

export interface Column {
  label: string;
  kind: string;
  description?: string;
  /** Stands under the label. */
  total?: string;
  firstOrder: 'ascending' | 'descending';
  rank: (submission: Submission, index: number) => number;
  cell: (submission: Submission, index: number) => HTMLElement;
}

/** The least number of uses for each shade. */
const SHADES = [1, 3, 6, 12];

export function columnsFor(features: readonly FeatureUse[]): Column[] {
  return [NAME, VERDICT, VIOLATIONS, ...features.map(featureColumn)];
}

export const NAME: Column = {
  label: 'Submission',
  kind: 'name',
  firstOrder: 'ascending',
  // The report lists them by name.
  rank: (_, index) => index,
  cell: ({ name }, index) =>
    element(
      'th',
      { scope: 'row', class: 'name' },
      element('a', { href: addressOf(index), title: name }, name),
    ),
};

const VERDICT: Column = {
  label: 'Verdict',
  kind: 'verdict',
  firstOrder: 'ascending',
  rank: ({ status }) => STATUSES.indexOf(status),
  cell: ({ status }) => element('td', { class: 'verdict' }, badge(status)),
};

const VIOLATIONS: Column = {
  label: 'Violations',
  kind: 'violations',
  firstOrder: 'descending',
  rank: ({ files }) => violationsIn(files),
  cell: ({ files }) => element('td', { class: 'violations' }, String(violationsIn(files) || '')),
};

function featureColumn({ name, description, beyondIn }: FeatureUse): Column {
  return {
    label: name,
    kind: beyondIn > 0 ? 'feature beyond' : 'feature',
    description: `${description.replaceAll('`', '')}${beyondIn > 0 ? ' (beyond the level)' : ''}`,
    firstOrder: 'descending',
    rank: ({ uses }) => uses[name] ?? 0,
    cell({ uses, beyond }): HTMLElement {
      const times = uses[name];
      if (times === undefined) return element('td');
      const shade = `heat-${SHADES.filter((least) => times >= least).length}`;
      const text = times < 1000 ? String(times) : `${Math.floor(times / 1000)}k`;
      return beyond.includes(name)
        ? element(
            'td',
            { class: `${shade} beyond`, 'aria-label': `${times}, beyond the level` },
            text,
          )
        : element('td', { class: shade }, text);
    },
  };
}
