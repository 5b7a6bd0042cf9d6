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

/** The rules or the tests, each with how it stands. */
export class Checklist {
  readonly states: State[] = [];
  private readonly list: HTMLElement;
  private readonly goals: readonly Goal[];

  constructor(list: HTMLElement, goals: readonly Goal[]) {
    this.list = list;
    this.goals = goals;
    list.replaceChildren(...goals.map(() => element('li')));
    if (goals.length === 0) list.parentElement?.remove();
    this.reset();
  }

  reset(): void {
    for (const index of this.goals.keys()) this.set(index, 'waiting');
  }

  set(index: number, state: State, remarks?: Child): void {
    const goal = this.goals[index];
    if (!goal) return;
    const [sign, word] = STATES[state];
    this.states[index] = state;
    this.list.children[index]?.replaceWith(
      element(
        'li',
        { class: `goal ${state}` },
        element('span', { class: 'sign', 'aria-hidden': 'true' }, sign),
        element(
          'div',
          {},
          element('span', { class: 'visually-hidden' }, `${word}: `),
          element('span', { class: 'title' }, prose(goal.title)),
          goal.details.map((line) => element('p', { class: 'hint' }, prose(line))),
          remarks,
        ),
      ),
    );
  }

  /** Keeps its look for the moment, so that typing does not flicker, but no longer counts. */
  outdate(): void {
    this.states.fill('waiting');
    for (const item of this.list.children) item.classList.add('stale');
  }
}
