import type { Submission } from '../../src/grading/class-report.ts';
import type { Grade } from '../../src/grading/grades.ts';
import { averagesOf, rounded } from '../../src/grading/outputs/statistics.ts';
import { count } from '../../src/output/wording.ts';
import { element, type Child } from '../common/element.ts';
import { prose } from '../common/prose.ts';
import { addressOf } from './addresses.ts';
import { card, figure, remark } from './cards.ts';
import { GRADE_STATUSES, gradeBadge } from './verdicts.ts';

const MOST_TO_REVIEW = 3;
const MOST_STEPS = 10;

export function scoresCard(grades: readonly Grade[]): HTMLElement {
  const maxScore = grades[0]?.maxScore ?? 0;
  const averages = maxScore > 0 && averagesOf(grades);
  const having = (wanted: string): Grade[] => grades.filter(({ status }) => status === wanted);
  const tally = GRADE_STATUSES.toReversed()
    .filter((status) => having(status).length > 0)
    .map((status) =>
      element('li', {}, gradeBadge(status), ' ', element('b', {}, String(having(status).length))),
    );
  return card(
    'Scores',
    averages && figure(rounded(averages.median), `median · mean ${rounded(averages.mean)}`),
    averages && histogram(having('graded'), maxScore),
    element('ul', { class: 'tally standings' }, tally),
  );
}

export function reviewCard(submissions: readonly Submission[]): Child {
  const doubtful = [...submissions.entries()].filter(
    ([, { grade }]) => grade?.status === 'needs-review',
  );
  if (doubtful.length === 0) return undefined;
  const items = doubtful
    .slice(0, MOST_TO_REVIEW)
    .map(([index, { name, grade }]) =>
      element(
        'li',
        {},
        element('a', { href: addressOf(index) }, name),
        element('p', { class: 'muted' }, prose(grade?.reason ?? '')),
      ),
    );
  const rest = doubtful.length - MOST_TO_REVIEW;
  return card(
    'For you to review',
    element('ul', { class: 'to-review' }, items),
    rest > 0 && remark(`And ${rest} more. Filter the table by status.`),
  );
}

/** The last bar is for full marks alone. */
function histogram(grades: readonly Grade[], maxScore: number): HTMLElement {
  const steps = Number.isInteger(maxScore) && maxScore <= 2 * MOST_STEPS ? maxScore : MOST_STEPS;
  const bins = Array.from({ length: steps + 1 }, (_, step) => {
    const size = grades.filter(
      ({ score }) => Math.floor((score * steps) / maxScore) === step,
    ).length;
    return { size, label: `From ${rounded((step * maxScore) / steps)}: ${count(size, 'student')}` };
  });
  const tallest = Math.max(...bins.map(({ size }) => size));
  const bars = bins.map(({ size, label }) => {
    const bar = element('span', { title: label });
    bar.style.height = `${(100 * size) / tallest}%`;
    return bar;
  });
  const description = bins.map(({ label }) => label).join('. ');
  return element(
    'div',
    { role: 'img', 'aria-label': description },
    element('div', { class: 'histogram' }, bars),
    element(
      'div',
      { class: 'axis muted' },
      element('span', {}, '0'),
      element('span', {}, rounded(maxScore)),
    ),
  );
}
