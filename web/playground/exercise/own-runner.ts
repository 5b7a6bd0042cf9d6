import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';
import { Background } from '../page/background.ts';
import { message } from '../page/messages.ts';
import { parts } from '../page/parts.ts';
import type { Work } from '../work.ts';

const INVITATION = 'Type a call of your function, and run it to see what it gives.';
const VERBS = { returned: 'gives', threw: 'throws', stopped: 'was stopped:' };

/** Shows what the student's own code does, and nothing of its rewrite. */
export class OwnRunner {
  private readonly background = new Background();

  constructor() {
    this.follow();
  }

  async run(work: Work): Promise<void> {
    parts.runStatus.replaceChildren(message('info', 'Running…'));
    const reply = await this.background.ask('run', work);
    if (!reply) return;
    if (reply.problem) {
      parts.runStatus.replaceChildren(message('fail', prose(reply.problem.message)));
      return;
    }
    const { status, text, output } = reply.original;
    parts.runStatus.replaceChildren(
      message('info', `Your code ${VERBS[status]} `, element('code', {}, text)),
      element('pre', {}, output.join('\n')),
    );
  }

  follow(): void {
    this.background.cancel();
    parts.runStatus.replaceChildren(message('info', INVITATION));
  }
}
