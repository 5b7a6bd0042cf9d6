import { count } from '../../src/output/wording.ts';
import type { ClassReport } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { featuresTab } from './features-tab.ts';
import { gradesTab } from './grades-tab.ts';
import type { HeatMap } from './heat-map.ts';
import { tabs } from './tabs.ts';

/** `table` gives the one that is on show. */
export function overview(report: ClassReport): { view: HTMLElement; table: () => HeatMap } {
  const { title, heldTo, submissions, leftOut, skippedLinks = [] } = report;
  const features = { label: 'Features', draw: () => featuresTab(report) };
  const grades = { label: 'Grades', draw: () => gradesTab(submissions) };
  const isGraded = submissions.some(({ grade }) => grade);
  const { buttons, body, table } = isGraded ? tabs(grades, features) : tabs(features);
  const facts = [count(submissions.length, 'submission'), ...heldTo];
  const view = element(
    'div',
    { class: 'overview' },
    element(
      'header',
      {},
      element('p', { class: 'eyebrow' }, 'Class report'),
      element('div', { class: 'title' }, element('h1', {}, title), buttons),
      element('p', { class: 'muted' }, facts.join(' · ')),
    ),
    body,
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
