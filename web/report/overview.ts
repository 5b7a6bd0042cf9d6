import { count } from '../../src/output/wording.ts';
import type { ClassReport } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { beyondCard, minimalSetCard, verdictsCard } from './cards.ts';
import { filters } from './filters.ts';
import { heatMap, type HeatMap } from './heat-map.ts';

export function overview(report: ClassReport): { view: HTMLElement; table: HeatMap } {
  const { title, heldTo, submissions, leftOut, skippedLinks = [], hasLevel } = report;
  const table = heatMap(report);
  const facts = [count(submissions.length, 'submission'), ...heldTo];
  const view = element(
    'div',
    { class: 'overview' },
    element(
      'header',
      {},
      element('p', { class: 'eyebrow' }, 'Class report'),
      element('h1', {}, title),
      element('p', { class: 'muted' }, facts.join(' · ')),
    ),
    element(
      'div',
      { class: 'cards' },
      verdictsCard(report),
      beyondCard(report),
      minimalSetCard(report),
    ),
    element(
      'section',
      { class: 'panel' },
      element(
        'div',
        { class: 'panel-head' },
        element('h2', {}, 'Who uses what'),
        filters(report, table.showOnly),
      ),
      table.view,
      element(
        'p',
        { class: 'legend muted' },
        element('span', {}, element('span', { class: 'key heat-2' }, '3'), ' times used'),
        hasLevel &&
          element(
            'span',
            {},
            element('span', { class: 'key heat-2 beyond' }, '3'),
            ' beyond the level',
          ),
        element('span', {}, 'Choose a row to see its code, or a heading to sort.'),
      ),
    ),
    leftOut.length > 0 &&
      element(
        'p',
        { class: 'left-out muted' },
        `Left out, as other than code or as an earlier report: ${leftOut.join(', ')}`,
      ),
    skippedLinks.length > 0 &&
      element('p', { class: 'left-out muted' }, `Links, not read: ${skippedLinks.join(', ')}`),
  );
  return { view, table };
}
