// Works out, from the reference alone, which calls a student is asked and what they should do.
import { asSourceError } from '../../../syntax/source-error.ts';
import { evaluateCalls, type CallOutcome } from '../evaluate-calls.ts';
import type { LikeTest } from '../test-plan.ts';
import type { Reading } from './domain.ts';
import { fairAmong, withNegativeItems, type Trial } from './fairness.ts';
import { inputsFor, spread } from './inputs.ts';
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
  async function tried(some: string[], callFor = plainCall): Promise<Case[]> {
    const outcomes = await evaluateCalls(reference, some.map(callFor), { effort: EFFORT });
    return some.flatMap((input, index) => {
      const outcome = outcomes[index];
      return outcome ? { input, call: callFor(input), outcome } : [];
    });
  }

  const all = await withNegativeItems(await tried(inputs), tried);
  const returnsValues = all.some(
    ({ outcome }) => outcome.status === 'returned' && outcome.value !== 'undefined',
  );
  const callFor = returnsValues ? plainCall : keepingArguments;
  const chosen = chosenAmong(
    fairAmong(returnsValues ? all : await tried(inputs, callFor), subject),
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

/** The smallest, some of every size, and more of those with a rare answer such as `true`. */
function chosenAmong(cases: Case[]): Case[] {
  const answers = cases.map(({ outcome }) => answerIn(outcome));
  const isRare = (index: number): boolean =>
    answers.filter((answer) => answer === answers[index]).length < answers.length / 2;
  const chosen = new Set([
    ...cases.slice(0, 20),
    ...spread(cases, 25),
    ...spread(
      cases.filter((_, index) => isRare(index)),
      15,
    ),
  ]);
  return cases.length <= 60 ? cases : cases.filter((each) => chosen.has(each));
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

function answerIn(outcome: CallOutcome): string {
  return JSON.stringify([outcome.status, valueIn(outcome), outcome.prints]);
}

function valueIn(outcome: CallOutcome | undefined): string | undefined {
  return outcome?.status === 'returned' ? outcome.value : undefined;
}
