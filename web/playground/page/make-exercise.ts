import { exerciseLink } from '../../../src/grading/practice/exercise-link.ts';
import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';
import type { Work } from '../work.ts';
import { Background } from './background.ts';
import { message } from './messages.ts';
import { part } from './parts.ts';

const dialog = part('maker', HTMLDialogElement);
const form = part('maker-form', HTMLFormElement);
const task = part('maker-task', HTMLTextAreaElement);
const starter = part('maker-starter', HTMLTextAreaElement);
const config = part('maker-config', HTMLTextAreaElement);
const result = part('maker-result', HTMLElement);

const background = new Background();

/** The dialog in which a teacher makes a link. It starts from the work on the page. */
export function offerToMakeExercise(currentWork: () => Work): void {
  part('make-exercise', HTMLButtonElement).addEventListener('click', () => {
    const work = currentWork();
    // A field that was typed in keeps its value, whatever its default.
    starter.defaultValue = work.code;
    config.defaultValue = configOf(work);
    forgetLink();
    dialog.showModal();
  });
  part('maker-close', HTMLButtonElement).addEventListener('click', () => dialog.close());
  form.addEventListener('input', forgetLink);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void makeLink(currentWork());
  });
}

function configOf({ check, config: pasted }: Work): string {
  if (check === 'config') return pasted;
  return check === 'nothing' ? '' : `level: ${check}\n`;
}

function forgetLink(): void {
  background.cancel();
  result.replaceChildren();
}

async function makeLink(work: Work): Promise<void> {
  result.replaceChildren(message('info', 'Checking…'));
  const shared = await background.ask('share', { ...work, config: config.value });
  if (!shared) return;
  if (shared.problem) {
    result.replaceChildren(message('fail', prose(shared.problem.message)));
    return;
  }
  const link = await exerciseLink(location.href, {
    task: task.value,
    starter: starter.value,
    language: work.language,
    config: shared.config,
  });
  const trial = await background.ask('solve', {
    ...work,
    code: starter.value,
    config: shared.config,
  });
  if (!trial) return;
  const cautions = [
    !trial.problem &&
      trial.isSolved &&
      'The starter code passes every check already. Is it your solution?',
    isOnThisMachine() &&
      'This link opens only on a machine that has its own playground. For a class, use a hosted one.',
  ].filter((caution) => caution !== false);
  const isCopied = await copy(link);
  result.replaceChildren(
    message(
      'pass',
      isCopied ? 'Link copied. ' : 'Copy the link below. ',
      element('a', { href: link, target: '_blank' }, 'Open it as a student'),
    ),
    element('input', { type: 'text', readonly: true, value: link, 'aria-label': 'The link' }),
    ...cautions.map((caution) => message('warn', caution)),
    ...shared.leftOut.map((phrase) => message('info', 'Left out: ', prose(phrase), '.')),
  );
  result.scrollIntoView({ block: 'nearest' });
}

function isOnThisMachine(): boolean {
  return ['', 'localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
