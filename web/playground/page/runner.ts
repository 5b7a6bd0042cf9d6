import type { CallTrace } from '../../../src/index.ts';
import { prose } from '../../common/prose.ts';
import type { Work, WorkToRun } from '../work.ts';
import type { Problem } from '../worker/analyse.ts';
import { Background } from './background.ts';
import { dialogueView, questionView, type Exchange } from './dialogue-view.ts';
import { message } from './messages.ts';
import { parts } from './parts.ts';
import { Stepper } from './stepper.ts';
import { agreementOf, endingOf, ownTraceView, traceView } from './trace-view.ts';

const INVITATION = 'Run to watch the loop’s variables become the helper’s arguments.';
const OWN_INVITATION = 'Type a call of your function, and run it to see what it gives.';

/** Runs the code when it is asked to, and never by itself. */
export class Runner {
  private readonly background = new Background();
  private readonly isAlone: boolean;
  private stepper: Stepper | undefined;
  private shown: string | undefined;

  /** `isAlone` runs and shows only the student's own code, and nothing of its rewrite. */
  constructor({ isAlone } = { isAlone: false }) {
    this.isAlone = isAlone;
    this.invite();
  }

  /** The sandbox cannot wait for an answer. It does the same each time, so it starts again with it. */
  async run(work: Work, dialogue: readonly Exchange[] = []): Promise<void> {
    this.shown = inputsOf(work);
    this.show(message('info', 'Running…'), dialogueView(dialogue));
    const answers = dialogue.map(({ answer }) => answer);
    const toRun: WorkToRun = { ...work, answers, isAlone: this.isAlone };
    const reply = await this.background.ask('run', toRun);
    if (!reply) return;
    if (reply.problem) {
      this.show(message('fail', prose(explain(reply.problem))));
    } else if (reply.question) {
      const goOn = (exchange: Exchange): void => void this.run(work, [...dialogue, exchange]);
      const form = questionView(reply.question, reply.original.output, goOn);
      this.show(message('info', 'Your code waits for an answer.'), [
        ...dialogueView(dialogue),
        form,
      ]);
      form.querySelector<HTMLElement>('input, button')?.focus();
    } else {
      this.showTrace(reply, work, dialogue);
    }
  }

  /** Takes away the results of a run that was not of this work. */
  follow(work: Work): void {
    if (this.shown === undefined || this.shown === inputsOf(work)) return;
    this.background.cancel();
    this.shown = undefined;
    this.invite();
  }

  private showTrace(trace: CallTrace, work: Work, dialogue: readonly Exchange[]): void {
    const [status, results] = trace.isRewritten
      ? [agreementOf(trace, work.style), traceView(trace)]
      : [endingOf(trace), ownTraceView(trace)];
    this.show(status, [...results, ...dialogueView(dialogue)]);
    if (trace.steps.length > 0) this.stepper = new Stepper(trace);
    // The field that took the last answer is gone, and the keyboard must not be lost with it.
    if (dialogue.length > 0 && document.activeElement === document.body) parts.call.focus();
  }

  private invite(): void {
    this.show(message('info', this.isAlone ? OWN_INVITATION : INVITATION));
  }

  private show(status: HTMLElement, results: HTMLElement[] = []): void {
    this.stepper?.close();
    this.stepper = undefined;
    parts.runStatus.replaceChildren(status);
    parts.runResults.replaceChildren(...results);
  }
}

function inputsOf({ code, language, style, options, call }: Work): string {
  return JSON.stringify([code, language, style, options, call]);
}

function explain({ code, message: text, line = 1 }: Problem): string {
  return code === 'syntax-error' ? `Mend line ${line} of your code first. ${text}` : text;
}
