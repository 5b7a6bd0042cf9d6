import { prose } from '../../common/prose.ts';
import type { Work } from '../work.ts';
import type { Problem } from '../worker/analyse.ts';
import { Background } from './background.ts';
import { message } from './messages.ts';
import { parts } from './parts.ts';
import { agreementOf, traceView } from './trace-view.ts';

const INVITATION = 'Run to watch the loop’s variables become the helper’s arguments.';

/** Runs both versions when it is asked to, and never by itself. */
export class Runner {
  private readonly background = new Background();
  private shown: string | undefined;

  constructor() {
    show(message('info', INVITATION));
  }

  async run(work: Work): Promise<void> {
    this.shown = inputsOf(work);
    show(message('info', 'Running…'));
    const reply = await this.background.ask('run', work);
    if (!reply) return;
    if (reply.problem) show(message('fail', prose(explain(reply.problem))));
    else show(agreementOf(reply, work.style), traceView(reply));
  }

  /** Takes away the results of a run that was not of this work. */
  follow(work: Work): void {
    if (this.shown === undefined || this.shown === inputsOf(work)) return;
    this.background.cancel();
    this.shown = undefined;
    show(message('info', INVITATION));
  }
}

function show(status: HTMLElement, results: HTMLElement[] = []): void {
  parts.runStatus.replaceChildren(status);
  parts.runResults.replaceChildren(...results);
}

function inputsOf({ code, language, style, options, call }: Work): string {
  return JSON.stringify([code, language, style, options, call]);
}

function explain({ code, message: text, line = 1 }: Problem): string {
  return code === 'syntax-error' ? `Mend line ${line} of your code first. ${text}` : text;
}
