// The ways in which a program on Node reads its input.
import type { Method } from '../built-ins.ts';
import { unlike } from '../host.ts';
import { partial } from '../node/traps.ts';
import { soon } from './event-loop.ts';
import { answer, hasAnswer, remainingInput } from './terminal.ts';

type Emit = (event: string, ...args: unknown[]) => void;

/** `feed` starts once something listens to `event`. */
function stream(
  name: string,
  event: string,
  feed: (emit: Emit) => void,
  members: (emit: Emit) => object,
): object {
  const listeners = new Set<{ event: string; listener: Method; once: boolean }>();
  const emit: Emit = (emitted, ...args) => {
    for (const each of [...listeners]) {
      if (each.event !== emitted) continue;
      if (each.once) listeners.delete(each);
      each.listener(...args);
    }
  };
  const listen = (once: boolean) => (heard: string, listener: Method) => {
    listeners.add({ event: heard, listener, once });
    if (heard === event) soon(feed, emit);
    return self;
  };
  const chained = (): object => self;
  const self = partial(name, {
    on: listen(false),
    once: listen(true),
    pause: chained,
    resume: chained,
    setEncoding: chained,
    then: undefined,
    ...members(emit),
  });
  return self;
}

export const stdin = stream(
  'process.stdin',
  'data',
  (emit) => {
    if (hasAnswer()) emit('data', remainingInput());
    emit('end');
  },
  () => ({
    fd: 0,
    isTTY: undefined,
    *[Symbol.asyncIterator]() {
      yield remainingInput();
    },
  }),
);

function createInterface(): object {
  let isClosed = false;
  const close = (emit: Emit): void => {
    if (isClosed) return;
    isClosed = true;
    emit('close');
  };
  function feed(emit: Emit): void {
    if (isClosed || !hasAnswer()) return close(emit);
    emit('line', answer());
    soon(feed, emit);
  }
  return stream('a readline interface', 'line', feed, (emit) => ({
    close: () => close(emit),
    prompt: () => undefined,
    setPrompt: () => undefined,
    question(question: unknown, callback?: Method) {
      const line = answer(question);
      const reply = (receive: Method): unknown =>
        line === null ? soon(close, emit) : soon(receive, line);
      return typeof callback === 'function' ? void reply(callback) : new Promise(reply);
    },
    *[Symbol.asyncIterator]() {
      while (hasAnswer()) yield answer();
    },
  }));
}

export const readline = { createInterface, promises: { createInterface } };

export const readlineSync = {
  question: (question: unknown) => answer(question) ?? '',
  prompt: () => answer() ?? '',
  questionInt: (question: unknown) => parseInt(answer(question) ?? '', 10),
  questionFloat: (question: unknown) => parseFloat(answer(question) ?? ''),
};

export function readFileSync(path: unknown): string {
  if (path === 0 || path === '/dev/stdin') return remainingInput();
  unlike('a file system');
  throw new Error('There is no file system.');
}
