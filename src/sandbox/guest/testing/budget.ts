import {
  BATCH,
  MAX_STEPS,
  MAX_TURNS,
  SAMPLED_CALLS,
  type Habit,
  type Stop,
} from '../../tests/protocol.ts';
import { InternalError } from '../built-ins.ts';
import { isEndless, sampleOf, type Sample } from './endless-recursion.ts';
import { trusted } from './protect.ts';

/** If a test runs out of steps while one loop takes this share of them, that loop is to blame. */
const SHARE_OF_ENDLESS_LOOP = 1 / 30;
const SIGNAL: Error = Object.freeze(new Error('The sandbox stopped the program.'));

/** Once set, each step throws, so a program that catches the signal still comes to its end. */
export let stop: Stop | undefined;
let effort = 1;
let steps = 0;
let turnsOfLoop = 0;
let stepsAtLastTurn = 0;
let samples = new Map<number, Sample>();
let sampleCount = 0;

export function renewBudget(share = 1): void {
  stop = undefined;
  effort = share;
  steps = turnsOfLoop = stepsAtLastTurn = sampleCount = 0;
  samples = new Map();
}

export function halt(reason: Stop): never {
  stop ??= reason;
  throw SIGNAL;
}

/** Gives 0, from which the program counts its next batch. */
export function spend(cost = BATCH): number {
  steps += cost;
  if (stop) throw SIGNAL;
  if (steps <= MAX_STEPS * effort) return 0;
  const isToBlame = turnsOfLoop >= MAX_STEPS * effort * SHARE_OF_ENDLESS_LOOP;
  return halt(isToBlame && isSpinning() ? 'endless-loop' : 'too-long');
}

/** Whether a loop that may be endless has been turning for long, and still is. */
export function isSpinning(): boolean {
  return turnsOfLoop >= 20 * BATCH && steps - stepsAtLastTurn <= 100 * BATCH;
}

/** Hears of each batch of turns of a loop that may be endless. */
export function spin(turns: number, limit: number): void {
  turnsOfLoop = turns;
  stepsAtLastTurn = steps;
  if (turns > limit || turns > MAX_TURNS * effort) halt('endless-loop');
}

export function sample(calls: number, id: string, habit: Habit, values: unknown[]): number {
  samples.delete(sampleCount - SAMPLED_CALLS);
  samples.set(sampleCount++, sampleOf(id, habit, values));
  return calls < BATCH ? calls : spend();
}

/** Sees each error before a program does. One that catches a stack overflow has still hit the limit. */
export function caught<Thrown>(error: Thrown): Thrown {
  // With no memory left for an error, QuickJS throws `null`.
  if (stop || !(error === null || error instanceof InternalError)) return error;
  const isStack = error instanceof InternalError && error.message.includes('stack');
  stop = isStack ? 'too-deep' : isSpinning() ? 'endless-loop' : 'too-large';
  return error;
}

/** Why the test was ended, if it was. It is asked for afterwards, when the stack has room again. */
export function reasonToStop(): Stop | undefined {
  if (stop !== 'too-deep') return stop;
  return trusted(() => isEndless([...samples.values()])) ? 'endless-recursion' : stop;
}
