import type { SharedExercise } from '../../../src/grading/practice/exercise-link.ts';
import { prose } from '../../common/prose.ts';
import { Background } from '../page/background.ts';
import { setLanguage } from '../page/code-view.ts';
import { Editor } from '../page/editor.ts';
import { message, textButton } from '../page/messages.ts';
import { clearNotice, showNotice } from '../page/notice.ts';
import { part, parts, showOnly } from '../page/parts.ts';
import { onRun } from '../page/run-keys.ts';
import { Runner } from '../page/runner.ts';
import { Progress } from './progress.ts';
import { saveCode, savedCode } from './saved-code.ts';
import { taskView } from './task-view.ts';

/** Longer than the playground's, since the tests run too. */
const TYPING_PAUSE_MILLISECONDS = 400;

const NO_TASK = 'Write code that passes the checks.';

/** The student's view. */
export async function startExercise(exercise: SharedExercise): Promise<void> {
  const { task, starter, language, config } = exercise;
  showOnly('exercise');
  document.title = 'À la carte exercise';
  addEventListener('hashchange', () => location.reload());
  part('task', HTMLElement).replaceChildren(...taskView(task.trim() ? task : NO_TASK));

  let onChange = (): void => undefined;
  const editor = new Editor(() => onChange(), 'Write your code here.');
  editor.open({ code: savedCode() ?? starter, language, config }, { undoable: false });
  setLanguage(editor.view, language);

  const background = new Background();
  const brief = await background.ask('brief', editor.work);
  parts.main.inert = false;
  if (!brief || brief.problem) {
    const reason = prose(brief?.problem.message ?? '');
    parts.main.replaceChildren(message('fail', 'This exercise cannot be opened. ', reason));
    parts.main.ariaBusy = 'false';
    return;
  }
  parts.call.value = brief.firstCall;
  const progress = new Progress(brief, editor, background);
  onChange = follow(editor, progress);
  part('start-again', HTMLButtonElement).addEventListener('click', () =>
    startAgain(editor, starter),
  );
  await progress.check();
}

/** Gives what is to be done at each edit. */
function follow(editor: Editor, progress: Progress): () => void {
  const runner = new Runner({ isAlone: true });
  onRun(() => void runner.run(editor.work));
  parts.call.addEventListener('input', () => runner.follow(editor.work));
  let pause: ReturnType<typeof setTimeout> | undefined;
  return () => {
    if (saveCode(editor.work.code)) clearNotice();
    else showNotice('warn', 'This browser does not keep your code. Copy it before you leave.');
    runner.follow(editor.work);
    progress.outdate();
    clearTimeout(pause);
    pause = setTimeout(() => void progress.check(), TYPING_PAUSE_MILLISECONDS);
  };
}

function startAgain(editor: Editor, starter: string): void {
  editor.open({ code: starter }, { undoable: true });
  const undo = textButton('Undo', () => editor.undo());
  showNotice('info', 'This is the starter code again. ', undo);
}
