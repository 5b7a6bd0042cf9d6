import { count } from '../../src/output/wording.ts';
import type { FileReport, Submission } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { addressOf } from './addresses.ts';
import { inBatches } from './batches.ts';
import { gradeFacts, gradeView } from './grade-view.ts';
import { listing } from './listing.ts';
import { notesView, type Note } from './notes.ts';
import { rewriteView } from './rewrite-view.ts';
import { badge, gradeBadge, violationsIn, warningsIn } from './verdicts.ts';

const NO_CODE = 'No code was found in this hand-in. Links are not followed.';

/** `order` has the submissions that Previous and Next step through. */
export function submissionView(
  { name, status, files, beyond, grade, leftOut = grade?.leftOut ?? [] }: Submission,
  index: number,
  order: readonly number[],
  goTo: (index: number) => void,
): HTMLElement {
  const place = order.indexOf(index);
  const step = (label: string, target: number | undefined): HTMLElement => {
    const id = label.toLowerCase();
    const button = element('button', { type: 'button', id, disabled: target === undefined }, label);
    if (target !== undefined) button.addEventListener('click', () => goTo(target));
    return button;
  };
  const violations = violationsIn(files);
  const warnings = warningsIn(files);
  const facts = [
    grade ? gradeFacts(grade) : [],
    count(files.length, 'file'),
    violations > 0 ? count(violations, 'violation') : [],
    warnings > 0 ? count(warnings, 'warning') : [],
    beyond.length > 0 ? `beyond the level: ${beyond.join(', ')}` : [],
  ];
  // In a repository of many files, the reason for the verdict must not be far down the page.
  const worstFirst = files.toSorted((a, b) => urgencyOf(b) - urgencyOf(a));
  return element(
    'div',
    {},
    element(
      'nav',
      { 'aria-label': 'Submissions' },
      element('a', { href: addressOf(undefined), 'aria-keyshortcuts': 'Escape' }, '← The class'),
      place >= 0 && element('span', { class: 'muted' }, `${place + 1} of ${order.length}`),
      step('Previous', order[place - 1]),
      step('Next', order[place + 1]),
    ),
    element(
      'header',
      {},
      element(
        'div',
        { class: 'title' },
        element('h1', { tabindex: -1 }, name),
        grade ? gradeBadge(grade.status) : badge(status),
      ),
      element(
        'p',
        { class: 'muted' },
        grade || files.length > 0 ? facts.flat().join(' · ') : NO_CODE,
      ),
    ),
    grade && gradeView(grade),
    leftOut.length > 0 && leftOutView(leftOut),
    inBatches(worstFirst, { size: 10, noun: 'files' }, (file) => fileView(file, files.length > 1)),
  );
}

function leftOutView(leftOut: NonNullable<Submission['leftOut']>): HTMLElement {
  const notes = leftOut.map(({ path, reason }): Note => {
    return { severity: 'remark', message: `\`${path}\` ${reason}.` };
  });
  return element(
    'section',
    { class: 'panel not-judged' },
    element('h2', {}, 'Left out'),
    notesView(notes),
  );
}

function urgencyOf({ status, violations }: FileReport): number {
  if (status === 'error' || status === 'invalid') return 2;
  return violations.length > 0 ? 1 : 0;
}

function fileView(file: FileReport, hasOwnVerdict: boolean): HTMLElement {
  return element(
    'section',
    { class: 'panel file' },
    element(
      'div',
      { class: 'panel-head' },
      element('h2', {}, file.path),
      file.isLoaded === true &&
        element('span', { class: 'muted' }, 'Read because the code loads it'),
      hasOwnVerdict && badge(file.status),
    ),
    listing(file),
    rewriteView(file),
  );
}
