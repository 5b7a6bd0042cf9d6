import { element } from '../../common/element.ts';
import { EXAMPLES } from '../examples.ts';
import { readFragment, type Link } from '../link.ts';
import { copyLink, saveInAddress } from './address.ts';
import { Background } from './background.ts';
import { readOnlyView, setLanguage } from './code-view.ts';
import { Editor, type NewWork } from './editor.ts';
import { offerToMakeExercise } from './make-exercise.ts';
import { textButton } from './messages.ts';
import { clearNotice, showNotice } from './notice.ts';
import { parts, showOnly } from './parts.ts';
import { Runner } from './runner.ts';
import { onRun } from './run-keys.ts';
import { onSettingsInput } from './settings.ts';
import { showAnalysis } from './show-analysis.ts';
import { BLANK_WORK, type Work } from '../work.ts';

const TYPING_PAUSE_MILLISECONDS = 200;
const FIRST_WORK: Work = { ...BLANK_WORK, ...EXAMPLES[0], check: 'functional' };

const analyser = new Background();
const runner = new Runner();
const editor = new Editor(workChanged, 'Write a function with a loop.');
const recursive = readOnlyView(parts.recursive, 'Recursive version');
let pause: ReturnType<typeof setTimeout> | undefined;

/** Any code beside its recursion. */
export async function startPlayground(link: Link | undefined): Promise<void> {
  showOnly('playground');
  const levels = await analyser.ask('levels', BLANK_WORK);
  for (const { name, description } of Array.isArray(levels) ? levels : []) {
    parts.levels.append(element('option', { value: name, title: description }, `Level: ${name}`));
  }
  parts.examples.append(...EXAMPLES.map(({ title }) => element('option', {}, title)));

  editor.open(link?.work ?? FIRST_WORK, { undoable: false });
  // The address stays as it came until the first edit, above all if it could not be read.
  clearTimeout(pause);
  if (link?.problem !== undefined) showNotice('fail', link.problem, ' This is an example instead.');
  listen();
  parts.main.inert = false;
  await analyse();
}

function listen(): void {
  onSettingsInput(workChanged);
  parts.examples.addEventListener('change', openExample);
  parts.copyLink.addEventListener('click', () => void copyLink(editor.work));
  addEventListener('hashchange', () => void openLink());
  onRun(() => void runner.run(editor.work));
  offerToMakeExercise(() => editor.work);
}

function workChanged(): void {
  clearNotice();
  parts.examples.value = '';
  parts.config.hidden = parts.check.value !== 'config';
  parts.main.ariaBusy = 'true';
  runner.follow(editor.work);
  clearTimeout(pause);
  pause = setTimeout(() => {
    void saveInAddress(editor.work);
    void analyse();
  }, TYPING_PAUSE_MILLISECONDS);
}

async function analyse(): Promise<void> {
  const { work } = editor;
  for (const view of [editor.view, recursive]) setLanguage(view, work.language);
  const analysis = await analyser.ask('analyse', work);
  if (!analysis || JSON.stringify(work) !== JSON.stringify(editor.work)) return;
  showAnalysis(analysis, editor, recursive);
  parts.main.ariaBusy = 'false';
}

function openExample(): void {
  const example = EXAMPLES.find(({ title }) => title === parts.examples.value);
  if (!example) return;
  const { title, ...work } = example;
  replaceWork(work, 'Opened the example.');
  parts.examples.value = title;
}

async function openLink(): Promise<void> {
  if (location.hash === '') return;
  clearTimeout(pause);
  const link = await readFragment(location.hash);
  if (link.exercise) {
    location.reload();
  } else if (link.work) {
    replaceWork(link.work, 'Opened the link.');
  } else {
    showNotice('fail', link.problem, ' Your work is as you left it.');
    await analyse();
  }
}

function replaceWork(work: NewWork, news: string): void {
  editor.open(work, { undoable: true });
  showNotice(
    'info',
    news,
    ' ',
    textButton('Undo', () => editor.undo()),
  );
}
