import type { Limit } from './sandbox.ts';

/** For one whole run of a program: about ten million jumps and calls. */
export const PROGRAM_FUEL = 1000;

export const STOP_REASONS: Record<Limit, string> = {
  steps: 'It does not end: it was stopped after ten million steps.',
  clock: 'It does not end: it was stopped after some seconds.',
  stack: 'It runs out of stack: a recursion is endless, or too deep.',
  memory: 'It runs out of memory.',
};
