import type { Brief } from '../../../src/grading/practice/index.ts';
import type { CourseViolation } from '../../../src/index.ts';
import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';
import type { Editor } from '../page/editor.ts';
import type { Background } from '../page/background.ts';
import { message, placeItem, textButton } from '../page/messages.ts';
import { part, parts } from '../page/parts.ts';
import type { Problem } from '../worker/analyse.ts';
import { Checklist, type State } from './checklist.ts';
import { Hints } from './hints.ts';

/** For each rule. The rest are marked in the editor. */
const MOST_LISTED = 3;

const TEST_STATES = {
  passed: 'pass',
  failed: 'fail',
  skipped: 'unjudged',
  unjudged: 'unjudged',
} as const;

const summary = part('progress', HTMLElement);

/** Holds the student's code to the rules and then to each test, and shows how far it has come. */
export class Progress {
  private readonly background: Background;
  private readonly editor: Editor;
  private readonly rules: Checklist;
  private readonly tests: Checklist;
  private readonly hints: Hints;
  /** Counts the edits, so that a late answer is known to be about earlier code. */
  private edition = 0;

  constructor(brief: Brief, editor: Editor, background: Background) {
    this.background = background;
    this.editor = editor;
    this.rules = new Checklist(part('rule-goals', HTMLElement), brief.rules);
    this.tests = new Checklist(part('test-goals', HTMLElement), brief.tests);
    this.hints = new Hints(brief.hintsAtLoops);
  }

  outdate(): void {
    this.edition += 1;
    parts.main.ariaBusy = 'true';
    this.rules.outdate();
    this.tests.outdate();
  }

  async check(): Promise<void> {
    const { edition } = this;
    const { work } = this.editor;
    const judged = await this.background.ask('judge', work);
    if (!judged || edition !== this.edition) return;
    if (judged.problem) {
      this.showProblem(judged.problem);
      return;
    }
    for (const [index, violations] of judged.violations.entries())
      this.rules.set(index, stateOf(violations), this.listOf(violations));
    this.editor.mark(judged.violations.flat());
    this.hints.offer(judged.hints);

    for (const index of this.tests.states.keys()) {
      const reply = await this.background.ask('test', work, index);
      if (!reply || edition !== this.edition) return;
      const { status, message: text } = reply.problem
        ? { ...reply.problem, status: 'unjudged' as const }
        : reply;
      const remark = text && element('p', { class: 'remark' }, prose(text));
      this.tests.set(index, TEST_STATES[status], remark);
    }
    finish(summaryOf([...this.rules.states, ...this.tests.states]));
  }

  private showProblem({ message: text, line, column = 1 }: Problem): void {
    this.rules.reset();
    this.tests.reset();
    const place = line === undefined ? undefined : { line, column };
    const link = place && [textButton(`Line ${place.line}`, () => this.editor.goTo(place)), ': '];
    const end = { endLine: line ?? 1, endColumn: column + 1 };
    this.editor.mark(place ? [{ ...place, ...end, severity: 'error', message: text }] : []);
    finish(message('fail', link, prose(text)));
  }

  private listOf(violations: readonly CourseViolation[]): HTMLElement | false {
    const items = violations
      .slice(0, MOST_LISTED)
      .map((violation) =>
        placeItem(
          violation,
          (place) => this.editor.goTo(place),
          prose(violation.message),
          violation.hint && element('span', { class: 'hint' }, ' ', prose(violation.hint)),
        ),
      );
    const rest = violations.length - items.length;
    const more =
      rest > 0 && element('li', { class: 'hint' }, `And ${rest} more, marked in your code.`);
    return items.length > 0 && element('ul', { class: 'places' }, items, more);
  }
}

function stateOf(violations: readonly CourseViolation[]): State {
  if (violations.length === 0) return 'pass';
  return violations.some(({ severity }) => severity === 'error') ? 'fail' : 'warn';
}

function summaryOf(states: readonly State[]): HTMLElement {
  const passed = states.filter((state) => state === 'pass' || state === 'warn').length;
  return passed === states.length
    ? message('pass', 'Well done: your code passes every check here.')
    : message('info', `${passed} of ${states.length} checks passed.`);
}

function finish(outcome: HTMLElement): void {
  // A screen reader need not hear the same after each pause in typing.
  if (summary.textContent !== outcome.textContent || outcome.querySelector('button'))
    summary.replaceChildren(outcome);
  parts.main.ariaBusy = 'false';
}
