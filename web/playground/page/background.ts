import type { Work } from '../work.ts';
import type { Problem } from '../worker/analyse.ts';
import type { Answers, Request } from '../worker/answer-requests.ts';

/** Longer than the sandbox's own limits together, which give a better message. */
const MOST_SECONDS = 12;

/** From a blob, so that a new worker needs no server. */
const WORKER_URL = URL.createObjectURL(new Blob([WORKER_CODE], { type: 'text/javascript' }));

type Reply<Kind extends keyof Answers> = Answers[Kind] | { problem: Problem } | undefined;

/** A worker that does one thing at a time, and is replaced if that is overdue or unwanted. */
export class Background {
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  /** Gives undefined if it is cancelled, which a later request does too. */
  ask<Kind extends keyof Answers>(kind: Kind, work: Work, index = 0): Promise<Reply<Kind>> {
    this.cancel();
    const worker = (this.worker ??= new Worker(WORKER_URL));
    return new Promise((resolve) => {
      const finish = (reply: Reply<Kind>): void => {
        clearTimeout(timer);
        worker.onmessage = worker.onerror = null;
        this.abandon = undefined;
        resolve(reply);
      };
      const terminate = (problem?: Problem): void => {
        worker.terminate();
        this.worker = undefined;
        finish(problem && { problem });
      };
      const timer = setTimeout(terminate, MOST_SECONDS * 1000, {
        code: 'too-slow',
        message: `This took more than ${MOST_SECONDS} seconds, and was stopped.`,
      });
      this.abandon = terminate;
      worker.onmessage = ({ data }: MessageEvent<Answers[Kind]>) => finish(data);
      worker.onerror = ({ message }) =>
        terminate({
          code: 'internal-error',
          message: `The playground failed, through no fault of your code: ${message || 'its worker did not start.'}`,
        });
      worker.postMessage({ kind, work, index } satisfies Request);
    });
  }

  cancel(): void {
    this.abandon?.();
  }
}
