import type { ClassReport } from '../../src/grading/class-report.ts';
import { beyondCard, minimalSetCard, verdictsCard } from './cards.ts';
import { columnsFor } from './columns.ts';
import { legendKey, type TabContent } from './tabs.ts';
import { STATUSES, VERDICTS } from './verdicts.ts';

export function featuresTab(report: ClassReport): TabContent {
  const { submissions, features, hasLevel } = report;
  const present = STATUSES.filter((status) => submissions.some((one) => one.status === status));
  return {
    cards: [verdictsCard(report), beyondCard(report), minimalSetCard(report)],
    heading: 'Who uses what',
    submissions,
    columns: columnsFor(features),
    choices: [
      {
        label: 'Verdict',
        options: present.map((wanted) => ({
          label: VERDICTS[wanted].label,
          keeps: ({ status }) => status === wanted,
        })),
      },
      {
        label: 'Feature',
        options: features.map(({ name }) => ({ label: name, keeps: ({ uses }) => name in uses })),
      },
    ],
    legend: [
      legendKey('heat-2', '3', 'times used'),
      hasLevel && legendKey('heat-2 beyond', '3', 'beyond the level'),
    ],
  };
}
