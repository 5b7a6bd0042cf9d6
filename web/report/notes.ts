import { element } from '../common/element.ts';
import { prose } from '../common/prose.ts';
import { inBatches } from './batches.ts';

export interface Note {
  severity: 'error' | 'warning' | 'remark';
  message: string;
  hint?: string | undefined;
  rule?: string;
}

const SIGNS = { error: '✕', warning: '!', remark: 'i' };

export function notesView(notes: readonly Note[]): HTMLElement {
  return element(
    'div',
    { class: 'notes' },
    inBatches(notes, { size: 8, noun: 'messages' }, noteView),
  );
}

function noteView({ severity, message, hint, rule }: Note): HTMLElement {
  return element(
    'div',
    { class: `note ${severity}` },
    element('span', { class: 'sign', 'aria-hidden': 'true' }, SIGNS[severity]),
    element(
      'div',
      {},
      element(
        'p',
        {},
        severity === 'warning' && 'Warning: ',
        prose(message),
        ' ',
        rule !== undefined && element('span', { class: 'rule muted' }, `(${rule})`),
      ),
      hint !== undefined && element('p', { class: 'muted' }, prose(hint)),
    ),
  );
}
