// Works out, from the reference alone, which calls a student is asked and what they should do.
import { asSourceError } from '../../../syntax/source-error.ts';
import { evaluateCalls } from '../evaluate-calls.ts';
import type { LikeTest, Work } from '../test-plan.ts';
import type { Reading } from './domain.ts';
import {
  answerIn,
  chosenAmong,
  fairAmong,
  valueIn,
  withNegativeItems,
  type Trial,
} from './fairness.ts';
import { inputsFor } from './inputs.ts';
import { findSubject, type Subject } from './subject.ts';

/** What the reference does with one input. */
export interface Case extends Trial {
  /** What is evaluated. For a function that returns nothing, it gives the arguments afterwards. */
  call: string;
}

export interface Exercise {
  /** Smallest first. */
  cases: Case[];
  /** What the reference is there for, and so what is compared. */
  compares: { value: boolean; prints: boolean; arguments: boolean };
}

/** One exercise for each way of reading the reference, the likeliest first, or why there is none. */
export type Plan = { exercises: Exercise[] } | { obstacle: string };

/** A tenth of a student's, who may well solve it in a slower way. */
const EFFORT = 0.002;
const BATCH = 20;
const MOST_STOPPED = 30;
const FEWEST_CASES = 3;

const plans = new WeakMap<LikeTest, Promise<Plan>>();

export function planFor(test: LikeTest): Promise<Plan> {
  const plan = plans.get(test) ?? makePlan(test);
  plans.set(test, plan);
  return plan;
}

async function makePlan(test: LikeTest): Promise<Plan> {
  const [path = 'The reference'] = test.reference.entries;
  let subject;
  try {
    subject = findSubject(test);
  } catch (error) {
    if (!asSourceError(error)) throw error;
    return { obstacle: `${path} does not parse.` };
  }
  if (!subject) return { obstacle: `${path} has no function \`${test.function}\`.` };
  // The sandbox's are the same in each run, but two right solutions use them in different ways.
  if (/Math\.random|Date\.now|new Date\(\)/.test(subject.code))
    return {
      obstacle: `\`${test.function}\` depends on chance or the clock, and does not always give the same answer.`,
    };

  const readings: Reading[] = /(['"`])\1/.test(subject.code)
    ? ['strings', 'numbers']
    : ['numbers', 'strings'];
  const lists = new Map(
    readings.map((reading) => inputsFor(subject, reading)).map((inputs) => [inputs.join(), inputs]),
  );
  const results: (Exercise | string)[] = [];
  for (const inputs of lists.values()) results.push(await exerciseOn(inputs, test, subject));

  const exercises = results.filter((result) => typeof result !== 'string');
  // Input of the wrong type often gets one and the same answer.
  const telling = exercises.filter(
    ({ cases }) => new Set(cases.map(({ outcome }) => answerIn(outcome))).size > 1,
  );
  if (telling.length > 0) return { exercises: telling };
  if (exercises.length > 0 && subject.node.params.length === 0) return { exercises };
  const [why = 'gives the same answer for all generated inputs.'] = results.filter(
    (result) => typeof result === 'string',
  );
  return { obstacle: `\`${subject.name}\` in ${path} ${why}` };
}

async function exerciseOn(
  inputs: string[],
  { reference }: LikeTest,
  subject: Subject,
): Promise<Exercise | string> {
  const plainCall = (input: string): string => `${subject.name}(${input})`;
  const keepingArguments = (input: string): string =>
    `(async (...$values) => (await ${subject.name}(...$values), $values))(${input})`;
  const tried = (some: string[], callFor = plainCall): Promise<Case[]> =>
    casesFor(some, callFor, reference);

  const all = await withNegativeItems(await tried(inputs), tried);
  const returnsValues = all.some(
    ({ outcome }) => outcome.status === 'returned' && outcome.value !== 'undefined',
  );
  const callFor = returnsValues ? plainCall : keepingArguments;
  const ending = all.filter(({ outcome }) => !('stop' in outcome)).map(({ input }) => input);
  const chosen = chosenAmong(
    fairAmong(returnsValues ? all : await tried(ending, callFor), subject),
  );
  const returning = chosen.filter(({ outcome }) => outcome.status === 'returned');
  if (returning.length < Math.min(FEWEST_CASES, inputs.length)) return whyUnusable(all);

  const backwards = await tried(chosen.map(({ input }) => input).reverse(), callFor);
  if (!areAlike(chosen, backwards.reverse()))
    return 'does not always give the same answer for the same input.';
  if (returnsValues)
    return { cases: chosen, compares: { value: true, prints: false, arguments: false } };

  const untouched = await tried(
    returning.map(({ input }) => input),
    (input) => `[${input}]`,
  );
  const compares = {
    value: false,
    prints: returning.some(({ outcome }) => outcome.prints.length > 0),
    arguments: returning.some(
      ({ outcome }, index) => valueIn(outcome) !== valueIn(untouched[index]?.outcome),
    ),
  };
  const hasEffect = compares.prints || compares.arguments || returning.length < chosen.length;
  return hasEffect
    ? { cases: chosen, compares }
    : 'returns nothing, prints nothing and changes no argument.';
}

/** Hitting a limit is slow, so a reference that keeps doing it is spared the larger inputs. */
async function casesFor(
  inputs: string[],
  callFor: (input: string) => string,
  reference: Work,
): Promise<Case[]> {
  const cases: Case[] = [];
  for (let start = 0; start < inputs.length; start += BATCH) {
    const batch = inputs.slice(start, start + BATCH);
    const outcomes = await evaluateCalls(reference, batch.map(callFor), { effort: EFFORT });
    for (const [index, input] of batch.entries()) {
      const outcome = outcomes[index];
      if (outcome) cases.push({ input, call: callFor(input), outcome });
    }
    if (cases.filter(({ outcome }) => 'stop' in outcome).length > MOST_STOPPED) break;
  }
  return cases;
}

function whyUnusable(cases: Case[]): string {
  const unjudged = cases.find(
    ({ outcome }) => outcome.status === 'unjudged' && !outcome.stop,
  )?.outcome;
  if (unjudged?.status === 'unjudged') return unjudged.message;
  if (cases.some(({ outcome }) => /\[(Function|Iterator)\]/.test(valueIn(outcome) ?? '')))
    return 'gives functions or iterators, which cannot be compared.';
  return 'gives a usable answer for too few generated inputs. Types for its parameters, in JSDoc or TypeScript, may help.';
}

function areAlike(cases: Case[], others: Case[]): boolean {
  const answers = (list: Case[]): string => list.map(({ outcome }) => answerIn(outcome)).join();
  return answers(cases) === answers(others);
}
