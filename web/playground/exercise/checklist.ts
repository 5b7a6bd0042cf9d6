import type { Goal } from '../../../src/grading/practice/brief.ts';
import { element, type Child } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';

/** A sign and a word, so that colour is never all that tells them apart. */
const STATES = {
  waiting: ['○', 'Not checked'],
  pass: ['✓', 'Passed'],
  fail: ['✗', 'Failed'],
  warn: ['!', 'Passed with a warning'],
  unjudged: ['?', 'Could not be judged'],
} as const;

export type State = keyof typeof STATES;

/** In characters. Longer details are folded away, or they would push the tests out of sight. */
const LONGEST_UNFOLDED = 200;

interface Row {
  item: HTMLElement;
  sign: HTMLElement;
  word: HTMLElement;
  remarks: HTMLElement;
}

/** The rules or the tests, each with how it stands. */
export class Checklist {
  readonly states: State[] = [];
  private readonly rows: Row[];

  constructor(list: HTMLElement, goals: readonly Goal[]) {
    this.rows = goals.map(rowFor);
    list.replaceChildren(...this.rows.map(({ item }) => item));
    if (goals.length === 0) list.parentElement?.remove();
    this.reset();
  }

  reset(): void {
    for (const index of this.rows.keys()) this.set(index, 'waiting');
  }

  set(index: number, state: State, remarks?: Child): void {
    const row = this.rows[index];
    if (!row) return;
    const [sign, word] = STATES[state];
    this.states[index] = state;
    row.item.className = `goal ${state}`;
    row.sign.textContent = sign;
    row.word.textContent = `${word}: `;
    row.remarks.replaceChildren(...(remarks ? [remarks] : []));
  }

  /** Keeps its look for the moment, so that typing does not flicker, but no longer counts. */
  outdate(): void {
    this.states.fill('waiting');
    for (const { item } of this.rows) item.classList.add('stale');
  }
}

function rowFor({ title, details }: Goal): Row {
  const sign = element('span', { class: 'sign', 'aria-hidden': 'true' });
  const word = element('span', { class: 'visually-hidden' });
  const remarks = element('div');
  const lines = details.map((line) => element('p', { class: 'hint' }, prose(line)));
  const more =
    details.join('').length > LONGEST_UNFOLDED
      ? element('details', {}, element('summary', { class: 'hint' }, 'In full'), lines)
      : lines;
  const item = element('li', {}, sign, element('div', {}, word, prose(title), more, remarks));
  return { item, sign, word, remarks };
}
