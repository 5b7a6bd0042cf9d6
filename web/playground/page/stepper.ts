import type { CallTrace } from '../../../src/index.ts';
import type { Step, StepSide } from '../../../src/sandbox/trace/pair-steps.ts';
import { element, type Child } from '../../common/element.ts';
import { markLines } from './marked-lines.ts';
import { parts } from './parts.ts';
import { valueView } from './value-view.ts';

const MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

/** A strip under the two editors that walks through a run, turn against call. */
export class Stepper {
  private readonly back = element('button', { type: 'button', class: 'secondary' }, 'Back');
  private readonly next = element('button', { type: 'button', class: 'primary' }, 'Next');
  private readonly slider = element('input', { type: 'range', min: 0, 'aria-label': 'Step' });
  private readonly place = element('span', { class: 'hint' });
  private readonly sides = element('div', { class: 'sides', 'aria-live': 'polite' });
  private readonly card: HTMLElement;
  private readonly steps: readonly Step[];
  private readonly isCut: boolean;

  constructor({ steps, helperCallCount, rewritten }: CallTrace) {
    this.steps = steps;
    this.isCut = helperCallCount > steps.length || rewritten.status === 'stopped';
    const { back, next, slider, place } = this;
    this.card = element(
      'section',
      { id: 'stepper', class: 'card', 'aria-label': 'Step by step' },
      element(
        'div',
        { class: 'bar' },
        element('h2', {}, 'Step by step'),
        back,
        next,
        slider,
        place,
      ),
      this.sides,
    );
    slider.max = String(steps.length - 1);
    slider.value = '0';
    back.title = 'Left arrow';
    next.title = 'Right arrow';
    back.addEventListener('click', () => this.move(-1));
    next.addEventListener('click', () => this.move(1));
    slider.addEventListener('input', () => this.move(0));
    this.card.addEventListener('keydown', (event) => {
      const distance = MOVES[event.key];
      if (distance === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.move(distance);
    });
    parts.recursive.closest('.card')?.after(this.card);
    this.move(0);
  }

  close(): void {
    this.card.remove();
    // An edit closes it, and an editor takes no change while it is telling of one.
    queueMicrotask(() => {
      if (document.getElementById('stepper')) return;
      markLines(parts.source);
      markLines(parts.recursive);
    });
  }

  private move(distance: number): void {
    const { steps, slider } = this;
    const index = Math.max(0, Math.min(slider.valueAsNumber + distance, steps.length - 1));
    const step = steps[index];
    if (!step) return;
    const place = `Step ${index + 1} of ${this.isCut ? 'the first ' : ''}${steps.length}`;
    slider.valueAsNumber = index;
    slider.ariaValueText = this.place.textContent = place;
    // Not `disabled`, which would drop the keyboard's focus.
    this.back.ariaDisabled = String(index === 0);
    this.next.ariaDisabled = String(index === steps.length - 1);
    const isSameLoop = ({ call }: Step): boolean => call.line === step.call.line;
    const before = step.turn > 1 ? steps.slice(0, index).findLast(isSameLoop) : undefined;
    this.sides.replaceChildren(...sidesOf(step, index + 1, before));
    markLines(parts.source, step.loop);
    markLines(parts.recursive, step.call);
  }
}

/** `number` counts the calls of all the helpers, as the tables do. */
function sidesOf(
  { turn, isLast, loop, call }: Step,
  number: number,
  before: Step | undefined,
): HTMLElement[] {
  const ofLoop = isLast
    ? `The loop on line ${loop.line} ends`
    : `Turn ${turn} of the loop on line ${loop.line}`;
  const helper = element('code', {}, call.helper);
  return [
    sideView([ofLoop], loop, before?.loop),
    sideView([`Call ${number}: `, helper, isLast && ', at its base case'], call, before?.call),
  ];
}

function sideView(title: Child[], { values }: StepSide, before: StepSide | undefined): HTMLElement {
  const items = values.map(({ name, value }, index) => {
    const isNew = before !== undefined && before.values[index]?.value !== value;
    return element(
      'li',
      { class: isNew && 'new' },
      element('code', {}, `${name} = `),
      valueView(value),
      isNew && element('span', { class: 'visually-hidden' }, ' (changed)'),
    );
  });
  return element('div', { class: 'side' }, element('h3', {}, title), element('ul', {}, items));
}
