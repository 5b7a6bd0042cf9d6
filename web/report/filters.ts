import type { Submission } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';

type Test = (submission: Submission) => boolean;

/** A drop-down list, of which each option keeps some submissions. */
export interface Choice {
  label: string;
  options: { label: string; keeps: Test }[];
}

/** `showOnly` returns the number of submissions that it kept. */
export function filters(
  total: number,
  choices: readonly Choice[],
  showOnly: (isWanted: Test) => number,
): HTMLElement {
  const name = element('input', { type: 'search', autocomplete: 'off' });
  const lists = choices
    .filter(({ options }) => options.length > 0)
    .map((choice) => ({ ...choice, list: listOf(choice) }));
  const shown = element('span', { class: 'shown muted', role: 'status' });

  function apply(): void {
    const sought = folded(name.value.trim());
    const chosen = lists.flatMap(({ options, list }) => options[list.selectedIndex - 1] ?? []);
    const kept = showOnly(
      (submission) =>
        folded(`${submission.name} ${submission.grade?.id ?? ''}`).includes(sought) &&
        chosen.every(({ keeps }) => keeps(submission)),
    );
    shown.textContent = kept === total ? '' : `${kept} of ${total} shown`;
  }

  const all = element(
    'div',
    { class: 'filters', role: 'search' },
    shown,
    labelled('Name', name),
    lists.map(({ label, list }) => labelled(label, list)),
  );
  all.addEventListener('input', apply);
  return all;
}

function listOf({ options }: Choice): HTMLSelectElement {
  return element(
    'select',
    {},
    element('option', { value: '' }, 'Any'),
    options.map(({ label }) => element('option', {}, label)),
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
