import type { ClassReport, Submission } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { STATUSES, VERDICTS } from './verdicts.ts';

/** `showOnly` returns the number of submissions that it kept. */
export function filters(
  { submissions, features }: ClassReport,
  showOnly: (isWanted: (submission: Submission) => boolean) => number,
): HTMLElement {
  const present = STATUSES.filter((status) => submissions.some((one) => one.status === status));
  const name = element('input', { type: 'search', autocomplete: 'off' });
  const verdict = choice(present.map((status) => [status, VERDICTS[status].label]));
  const feature = choice(features.map(({ name }) => [name, name]));
  const shown = element('span', { class: 'shown muted', role: 'status' });

  function apply(): void {
    const sought = folded(name.value.trim());
    const kept = showOnly(
      (submission) =>
        folded(submission.name).includes(sought) &&
        (verdict.value === '' || submission.status === verdict.value) &&
        (feature.value === '' || feature.value in submission.uses),
    );
    shown.textContent = kept === submissions.length ? '' : `${kept} of ${submissions.length} shown`;
  }

  const all = element(
    'div',
    { class: 'filters', role: 'search' },
    shown,
    labelled('Name', name),
    labelled('Verdict', verdict),
    labelled('Feature', feature),
  );
  all.addEventListener('input', apply);
  return all;
}

function choice(options: [value: string, label: string][]): HTMLSelectElement {
  return element(
    'select',
    {},
    element('option', { value: '' }, 'Any'),
    options.map(([value, label]) => element('option', { value }, label)),
  );
}

function labelled(label: string, control: HTMLElement): HTMLElement {
  control.id = `filter-${label.toLowerCase()}`;
  return element('div', {}, element('label', { for: control.id }, label), control);
}

/** A name is found without typing its accents or capitals. */
function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
