import { count } from '../../src/output/wording.ts';
import type { ClassReport } from '../../src/grading/class-report.ts';
import { element, type Child } from '../common/element.ts';
import { prose } from '../common/prose.ts';
import { badge, STATUSES } from './verdicts.ts';

const MOST_RANKED = 6;

export function verdictsCard({ submissions, heldTo }: ClassReport): HTMLElement {
  const having = (wanted: string): number =>
    submissions.filter(({ status }) => status === wanted).length;
  const present = STATUSES.filter((status) => having(status) > 0);
  return card(
    'Who passes',
    heldTo.length > 0
      ? figure(String(having('valid')), `of ${submissions.length} pass`)
      : remark(
          'Nothing was checked. For verdicts, give `--level`, or write a config with `alacarte init`.',
        ),
    element(
      'div',
      { class: 'bar' },
      present.map((status) => share(having(status) / submissions.length, status)),
    ),
    element(
      'ul',
      { class: 'tally' },
      present.map((status) =>
        element('li', {}, badge(status), ' ', element('b', {}, String(having(status)))),
      ),
    ),
  );
}

export function beyondCard({ features, submissions }: ClassReport): Child {
  const beyond = features.filter(({ beyondIn }) => beyondIn > 0);
  const ranks = beyond.map(({ name, beyondIn }) => ({ name, times: beyondIn }));
  return rankingCard('Most used beyond the level', ranks, submissions.length);
}

/** Nothing, if there is nothing to rank. */
export function rankingCard(
  title: string,
  ranks: readonly { name: string; times: number }[],
  total: number,
): Child {
  if (ranks.length === 0) return undefined;
  const ranking = ranks
    .slice(0, MOST_RANKED)
    .map(({ name, times }) =>
      element(
        'li',
        {},
        element('span', { title: name }, prose(name)),
        element('span', { class: 'bar' }, share(times / total, 'invalid')),
        element('span', { class: 'muted' }, element('b', {}, String(times)), ` of ${total}`),
      ),
    );
  return card(
    title,
    element('ol', { class: 'ranking' }, ranking),
    ranks.length > MOST_RANKED && remark(`And ${ranks.length - MOST_RANKED} more, in the table.`),
  );
}

export function minimalSetCard({ minimalSet, features }: ClassReport): Child {
  const title = 'Minimal set for the class';
  if (!minimalSet || minimalSet.features?.length === 0) return undefined;
  if (!minimalSet.features) return card(title, remark('No set of features covers all the code.'));
  const beyond = features.filter(({ beyondIn }) => beyondIn > 0).map(({ name }) => name);
  const chips = minimalSet.features
    .toSorted((a, b) => Number(beyond.includes(a)) - Number(beyond.includes(b)))
    .map((name) =>
      beyond.includes(name)
        ? element(
            'li',
            { class: 'beyond' },
            name,
            element('span', { class: 'visually-hidden' }, ' (beyond the level)'),
          )
        : element('li', {}, name),
    );
  return card(
    title,
    remark(`All the code that could be read fits in ${count(chips.length, 'feature')}.`),
    element('ul', { class: 'chips' }, chips),
    !minimalSet.optimal && remark('The search hit its limit, so fewer may do.'),
  );
}

export function card(title: string, ...content: Child[]): HTMLElement {
  return element('section', { class: 'panel card' }, element('h2', {}, title), content);
}

export function figure(number: string, words: string): HTMLElement {
  return element('p', { class: 'figure' }, element('b', {}, number), ` ${words}`);
}

export function remark(text: string): HTMLElement {
  return element('p', { class: 'muted' }, prose(text));
}

/** The page's policy forbids a `style` attribute, but not the property. */
function share(fraction: number, status: string): HTMLElement {
  const piece = element('span', { class: status });
  piece.style.width = `${100 * fraction}%`;
  return piece;
}
