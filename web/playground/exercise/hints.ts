import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';
import { part } from '../page/parts.ts';

const section = part('hints', HTMLElement);
const invitation = part('hints-invitation', HTMLElement);
const list = part('hint-steps', HTMLElement);
const button = part('next-hint', HTMLButtonElement);

/** The steps from the student's loop to its recursion, each shown only when it is asked for. */
export class Hints {
  private steps: readonly string[] = [];
  private shown = 0;

  constructor(areOffered: boolean) {
    section.hidden = !areOffered;
    button.addEventListener('click', () => this.showNext());
    this.label();
  }

  /** Those that were shown stay when the loop goes, since that is when they are being followed. */
  offer(steps: readonly string[]): void {
    const firstChange = steps.findIndex((step, index) => step !== this.steps[index]);
    if (steps.length === 0 ? this.shown > 0 : firstChange < 0) return;
    this.shown = Math.min(this.shown, Math.max(firstChange, 0));
    this.steps = steps;
    while (list.children.length > this.shown) list.lastElementChild?.remove();
    if (steps.length > 0) section.hidden = false;
    this.label();
  }

  private showNext(): void {
    const step = this.steps[this.shown];
    if (step === undefined) return;
    this.shown += 1;
    list.append(element('li', {}, prose(step)));
    this.label();
  }

  private label(): void {
    const { shown, steps } = this;
    invitation.hidden = steps.length > 0;
    button.hidden = steps.length === 0;
    // Not `disabled`, which would drop the keyboard's focus.
    button.ariaDisabled = String(shown === steps.length);
    button.textContent =
      shown === steps.length ? 'No more hints' : `Show hint ${shown + 1} of ${steps.length}`;
  }
}
