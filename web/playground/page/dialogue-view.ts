import type { Question } from '../../../src/sandbox/trace/recording.ts';
import { element } from '../../common/element.ts';

export interface Exchange {
  question: Question;
  /** Null is Cancel. */
  answer: string | null;
}

/** Stands in for the browser's own dialog, under what the program has printed so far. */
export function questionView(
  question: Question,
  output: readonly string[],
  onAnswer: (exchange: Exchange) => void,
): HTMLElement {
  const { kind, text, suggestion } = question;
  const field = element('input', {
    type: 'text',
    value: suggestion,
    autocomplete: 'off',
    'aria-labelledby': 'question',
  });
  const cancelButton = element('button', { type: 'button', class: 'secondary' }, 'Cancel');
  const form = element(
    'form',
    { class: 'question' },
    output.length > 0 && element('pre', { class: 'output', tabindex: 0 }, output.join('\n')),
    element('p', { id: 'question' }, text || 'Your answer'),
    kind === 'prompt' && field,
    element('button', { class: 'primary', 'aria-describedby': 'question' }, 'OK'),
    cancelButton,
  );
  const cancel = (): void => onAnswer({ question, answer: null });
  cancelButton.addEventListener('click', cancel);
  field.addEventListener('focus', () => field.select());
  form.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') cancel();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    onAnswer({ question, answer: field.value });
  });
  // What was printed last is what the question is about.
  requestAnimationFrame(() => form.querySelector('pre')?.scrollTo(0, Number.MAX_SAFE_INTEGER));
  return form;
}

export function dialogueView(dialogue: readonly Exchange[]): HTMLElement[] {
  const items = dialogue.map(({ question, answer }) => {
    const given = question.kind === 'confirm' ? answer !== null : answer;
    return element('li', {}, `${question.text} `, element('code', {}, JSON.stringify(given)));
  });
  if (items.length === 0) return [];
  return [
    element(
      'div',
      { class: 'answers' },
      element('h3', {}, 'Your answers'),
      element('ul', {}, items),
    ),
  ];
}
