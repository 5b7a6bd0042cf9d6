import type { Grade, Result } from '../../src/grading/grades.ts';
import { outcomeOf, outOf, wasRun, type Outcome } from '../../src/grading/outputs/statistics.ts';
import { element, type Child } from '../common/element.ts';
import { prose } from '../common/prose.ts';
import { inBatches } from './batches.ts';
import { notesView } from './notes.ts';

/** The worst first. */
export const OUTCOMES: Record<Outcome, { sign: string; label: string }> = {
  failed: { sign: '✕', label: 'fails' },
  unjudged: { sign: '?', label: 'not judged' },
  'not-run': { sign: '–', label: 'no code to run' },
  passed: { sign: '✓', label: 'passes' },
};

export function gradeFacts({ id, name, isLate }: Grade): string[] {
  return [...(id === name ? [] : [`id ${id}`]), ...(isLate ? ['late'] : [])];
}

export function traitsOf({ gate, hidden }: Pick<Result, 'gate' | 'hidden'>): string[] {
  return [...(gate ? ['gate'] : []), ...(hidden ? ['hidden'] : [])];
}

/** The score, and what did not pass. What passed is folded, to keep the code near. */
export function gradeView(grade: Grade): HTMLElement {
  const { score, maxScore, status, reason } = grade;
  const results = wasRun(grade) ? grade.results : [];
  const passed = results.filter((result) => result.passed);
  const others = results.filter((result) => !result.passed);
  const list = (some: readonly Result[]): Child =>
    some.length > 0 &&
    inBatches(some, { size: 10, noun: 'results' }, (result) => resultView(grade, result));
  const title = status === 'needs-review' ? 'Score so far' : 'Score';
  return element(
    'section',
    { class: 'panel grade' },
    element('h2', {}, `${title}: ${outOf(score, maxScore)}`),
    reason !== undefined && notesView([{ severity: 'remark', message: reason }]),
    list(others),
    passed.length > 0 &&
      element('details', {}, element('summary', {}, `${passed.length} passed`), list(passed)),
  );
}

function resultView(grade: Grade, result: Result): HTMLElement {
  const outcome = outcomeOf(grade, result);
  const { sign, label } = OUTCOMES[outcome];
  return element(
    'div',
    { class: 'outcome' },
    element('span', { class: `key ${outcome}`, role: 'img', 'aria-label': label }, sign),
    element(
      'div',
      {},
      element(
        'p',
        {},
        prose(result.name),
        traitsOf(result).map((trait) => element('span', { class: 'trait' }, trait)),
      ),
      result.message !== undefined && element('p', { class: 'muted' }, prose(result.message)),
    ),
    element('span', {}, outOf(result.points, result.maxPoints)),
  );
}
