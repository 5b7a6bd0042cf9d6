import type { Submission } from '../../src/grading/class-report.ts';
import {
  outcomeOf,
  outOf,
  talliesOf,
  wasRun,
  type Outcome,
  type Tally,
} from '../../src/grading/outputs/statistics.ts';
import { count } from '../../src/output/wording.ts';
import { element } from '../common/element.ts';
import { rankingCard } from './cards.ts';
import { NAME, type Column } from './columns.ts';
import { reviewCard, scoresCard } from './grade-cards.ts';
import { OUTCOMES, traitsOf } from './grade-view.ts';
import { legendKey, type TabContent } from './tabs.ts';
import { GRADE_STATUSES, gradeBadge, STANDINGS } from './verdicts.ts';

/** The characters that fit in a heading. */
const LONGEST_LABEL = 36;

export function gradesTab(submissions: readonly Submission[]): TabContent {
  const grades = submissions.flatMap(({ grade }) => grade ?? []);
  const tallies = talliesOf(grades);
  const failed = tallies.filter(({ failures }) => failures > 0);
  const ranks = failed.map(({ name, failures }) => ({ name: shortName(name), times: failures }));
  const present = GRADE_STATUSES.filter((status) => grades.some((one) => one.status === status));
  return {
    cards: [
      scoresCard(grades),
      rankingCard('Commonest failures', ranks, grades.filter(wasRun).length),
      reviewCard(submissions),
    ],
    heading: 'Who passes what',
    submissions,
    columns: [NAME, SCORE, STATUS, ...tallies.map(resultColumn)],
    choices: [
      {
        label: 'Status',
        options: present.map((status) => ({
          label: STANDINGS[status].label,
          keeps: ({ grade }) => grade?.status === status,
        })),
      },
      {
        label: 'Fails',
        options: failed.map(({ name, index, failures }) => ({
          label: `${name} (${failures})`,
          keeps: (submission) => outcomeAt(submission, index) === 'failed',
        })),
      },
    ],
    legend: [
      ...Object.entries(OUTCOMES).map(([outcome, { sign, label }]) =>
        legendKey(outcome, sign, label),
      ),
      element('span', {}, 'A heading counts those who fail.'),
    ],
  };
}

const SCORE: Column = {
  label: 'Score',
  kind: 'score',
  firstOrder: 'ascending',
  rank: ({ grade }) => grade?.score ?? 0,
  cell: ({ grade }) =>
    element('td', { class: 'score' }, grade && outOf(grade.score, grade.maxScore)),
};

const STATUS: Column = {
  label: 'Status',
  kind: 'verdict standing',
  firstOrder: 'ascending',
  rank: ({ grade }) => (grade ? GRADE_STATUSES.indexOf(grade.status) : 0),
  cell: ({ grade }) =>
    element(
      'td',
      { class: 'verdict standing', title: grade?.reason },
      grade && gradeBadge(grade.status),
    ),
};

function resultColumn(tally: Tally): Column {
  const { name, index, failures, maxPoints } = tally;
  const facts = [count(maxPoints, 'point'), ...traitsOf(tally), `failed by ${failures}`];
  const worstFirst = Object.keys(OUTCOMES);
  return {
    label: elided(shortName(name).replaceAll('`', '')),
    kind: 'feature result',
    description: `${name} (${facts.join(', ')})`,
    total: String(failures),
    firstOrder: 'ascending',
    rank: (submission) => worstFirst.indexOf(outcomeAt(submission, index)),
    cell(submission): HTMLElement {
      const outcome = outcomeAt(submission, index);
      const { sign, label } = OUTCOMES[outcome];
      const title = outcome === 'passed' ? undefined : submission.grade?.results[index]?.message;
      return element('td', { class: outcome, 'aria-label': label, title }, sign);
    },
  };
}

function outcomeAt({ grade }: Submission, index: number): Outcome {
  const result = grade?.results[index];
  return grade && result ? outcomeOf(grade, result) : 'not-run';
}

/** The tests of a file all start with its name, which would leave no room to tell them apart. */
function shortName(name: string): string {
  return name.replace(/^\S+\.[cm]?[jt]sx?: /, '');
}

/** Names that start alike differ at their end, so the middle goes. */
function elided(name: string): string {
  const half = LONGEST_LABEL / 2;
  return name.length > LONGEST_LABEL ? `${name.slice(0, half - 2)}… ${name.slice(-half)}` : name;
}
