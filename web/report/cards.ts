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

export function beyondCard({ features, submissions, hasLevel }: ClassReport): HTMLElement {
  const title = 'Most used beyond the level';
  const beyond = features.filter(({ beyondIn }) => beyondIn > 0);
  if (!hasLevel) return card(title, remark('No level is set, so all syntax is allowed.'));
  if (beyond.length === 0) return card(title, remark('No code that could be read goes beyond it.'));
  const ranking = beyond
    .slice(0, MOST_RANKED)
    .map(({ name, beyondIn }) =>
      element(
        'li',
        {},
        element('span', {}, name),
        element('span', { class: 'bar' }, share(beyondIn / submissions.length, 'invalid')),
        element(
          'span',
          { class: 'muted' },
          element('b', {}, String(beyondIn)),
          ` of ${submissions.length}`,
        ),
      ),
    );
  return card(
    title,
    element('ol', { class: 'ranking' }, ranking),
    beyond.length > MOST_RANKED && remark(`And ${beyond.length - MOST_RANKED} more, in the table.`),
  );
}

export function minimalSetCard({ minimalSet, features }: ClassReport): HTMLElement {
  const title = 'Minimal set for the class';
  if (!minimalSet) return card(title, remark('There is no JavaScript or TypeScript to go by.'));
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

function card(title: string, ...content: Child[]): HTMLElement {
  return element('section', { class: 'panel card' }, element('h2', {}, title), content);
}

function figure(number: string, words: string): HTMLElement {
  return element('p', { class: 'figure' }, element('b', {}, number), ` ${words}`);
}

function remark(text: string): HTMLElement {
  return element('p', { class: 'muted' }, prose(text));
}

/** The page's policy forbids a `style` attribute, but not the property. */
function share(fraction: number, status: string): HTMLElement {
  const piece = element('span', { class: status });
  piece.style.width = `${100 * fraction}%`;
  return piece;
}
