// The parts of Node, and the packages for input, that small programs use.
import { globals, type Method } from '../built-ins.ts';
import { partial } from '../node/traps.ts';
import { deepEqual } from './deep-equal.ts';
import { soon } from './event-loop.ts';
import { format } from './inspect.ts';
import { createAssert } from './node-assert.ts';
import { trusting } from './protect.ts';
import { readFileSync, readline, readlineSync, stdin } from './standard-input.ts';
import { answer, write } from './terminal.ts';

export const EXIT: Error = Object.freeze(new Error('The program called process.exit.'));

const processMembers = {
  argv: ['node', 'program.js'],
  env: {},
  exitCode: undefined,
  stdin,
  stdout: partial('process.stdout', { write, isTTY: undefined }),
  stderr: partial('process.stderr', { write: () => true, isTTY: undefined }),
  nextTick: (callback: Method, ...args: unknown[]) => queueMicrotask(() => callback(...args)),
  exit() {
    throw EXIT;
  },
};
globals.process = importable('process', processMembers);

/** Lets a stand-in be imported in each way. Using a member that it lacks leaves a test unjudged. */
export function importable(name: string, members: object): object {
  const whole = partial(name, members);
  for (const [key, value] of Object.entries({
    default: whole,
    __esModule: true,
    then: undefined,
  })) {
    Object.defineProperty(members, key, { value });
  }
  return whole;
}

export function builtInModule(specifier: string, require: unknown): unknown {
  const name = specifier.replace(/^node:/, '');
  switch (name) {
    case 'assert':
    case 'assert/strict':
      return createAssert(name !== 'assert');
    case 'process':
      return globals.process;
    case 'fs':
      return importable(name, { readFileSync });
    case 'readline':
    case 'readline/promises':
      return importable(name, { ...readline });
    case 'readline-sync':
      return importable(name, { ...readlineSync });
    case 'prompt-sync':
      return () => (question: unknown) => answer(question);
    case 'module':
      return importable(name, { createRequire: () => require });
    case 'timers/promises':
      return importable(name, {
        setTimeout: (delay: number, value: unknown) =>
          new Promise((resolve) => setTimeout(resolve, delay, value)),
        setImmediate: (value: unknown) => new Promise((resolve) => soon(resolve, value)),
      });
    case 'util':
      return importable(name, {
        format: trusting(format),
        isDeepStrictEqual: trusting((a: unknown, b: unknown) => deepEqual(a, b, true)),
      });
    default:
      return undefined;
  }
}
