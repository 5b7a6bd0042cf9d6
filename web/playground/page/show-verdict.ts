import type { CourseViolation } from '../../../src/index.ts';
import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';
import { count, forThePage } from '../wording.ts';
import type { Verdict } from '../worker/check-work.ts';
import type { Editor } from './editor.ts';
import { message, placeItem } from './messages.ts';
import { parts } from './parts.ts';

/** The rest are counted, and marked in the editor. */
const MOST_LISTED = 100;

export function showVerdict(verdict: Verdict, editor: Editor): void {
  const violations = 'violations' in verdict ? verdict.violations : [];
  parts.verdict.replaceChildren(summaryOf(verdict));
  if ('note' in verdict) parts.verdict.append(element('p', { class: 'hint' }, verdict.note));
  parts.violations.replaceChildren(
    ...violations.slice(0, MOST_LISTED).map((violation) => itemFor(violation, editor)),
  );
  editor.mark(violations);
}

function summaryOf(verdict: Verdict): HTMLElement {
  if ('message' in verdict) {
    return message(verdict.status === 'error' ? 'fail' : 'info', prose(verdict.message));
  }
  const { status, violations } = verdict;
  const warnings = violations.filter(({ severity }) => severity === 'warning').length;
  const caveat = warnings > 0 ? `, with ${count(warnings, 'warning')}` : '';
  const rest = violations.length > MOST_LISTED && ` The first ${MOST_LISTED} are listed.`;
  if (status === 'valid') return message('pass', `Your code keeps to the rules${caveat}.`, rest);
  const errors = count(violations.length - warnings, 'violation');
  return message('fail', `Your code has ${errors}${caveat}.`, rest);
}

function itemFor(violation: CourseViolation, editor: Editor): HTMLElement {
  return placeItem(
    violation,
    (place) => editor.goTo(place),
    violation.severity === 'warning' && element('strong', {}, 'Warning. '),
    prose(violation.message),
    violation.hint !== undefined &&
      element('span', { class: 'hint' }, ' ', prose(forThePage(violation.hint))),
  );
}
