import type { ClassReport } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { addressOf, indexAt } from './addresses.ts';
import { overview } from './overview.ts';
import { submissionView } from './submission-view.ts';

const report = JSON.parse(document.getElementById('report')?.textContent ?? '') as ClassReport;
const { view, table } = overview(report);
const detail = element('div', { class: 'detail' });
document.body.append(element('main', {}, view, detail));

let open: number | undefined;
let scrolledTo = 0;

function show(): void {
  const previous = open;
  const index = indexAt(location.hash);
  const submission = index === undefined ? undefined : report.submissions[index];
  open = submission && index;
  if (previous === undefined) scrolledTo = scrollY;
  // Not `hidden`, which would make the browser lay out the whole table again on the way back.
  view.classList.toggle('put-away', submission !== undefined);
  document.title = `${submission?.name ?? report.title} · Class report`;

  if (submission && index !== undefined) {
    // Whoever steps through the class with the keyboard stays on the same button.
    const step = detail.contains(document.activeElement) ? document.activeElement?.id : undefined;
    detail.replaceChildren(submissionView(submission, index, table().order(), goTo));
    const button = step ? detail.querySelector<HTMLElement>(`#${step}:enabled`) : undefined;
    (button ?? detail.querySelector('h1'))?.focus();
    scrollTo(0, 0);
  } else if (previous !== undefined) {
    detail.replaceChildren();
    scrollTo(0, scrolledTo);
    table().focus(previous);
  }
}

/** Replaces the address, so that the browser's Back still leads to the class. */
function goTo(index: number): void {
  location.replace(addressOf(index));
}

history.scrollRestoration = 'manual';
addEventListener('hashchange', show);
addEventListener('keydown', ({ key }) => {
  if (key === 'Escape' && open !== undefined) location.hash = addressOf(undefined);
});
show();
