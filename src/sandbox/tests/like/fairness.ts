// What the reference's answers say about which inputs its exercise means.
import type { CallOutcome } from '../evaluate-calls.ts';
import { bySize, numbersIn, spread } from './inputs.ts';
import { LARGEST_SMALL } from './numbers.ts';
import type { Subject } from './subject.ts';

export interface Trial {
  /** The arguments, as source text. */
  input: string;
  outcome: CallOutcome;
}

const ACCIDENTS = /NaN|Infinity|\[(Function|Iterator|Promise|object Object)\]/;
const LONGEST_ANSWER = 2000;
const NEGATED_LISTS = 20;

export function fairAmong<Each extends Trial>(trials: Each[], { code }: Subject): Each[] {
  const meansUndefined = /return undefined|[?:] undefined|\.find(Last)?\(/.test(code);
  return trials.filter(({ input, outcome }) => {
    if (outcome.status !== 'returned') return outcome.status === 'threw' && !outcome.isMistake;
    const answer = [outcome.value, ...outcome.prints].join('\n');
    return (
      !outcome.hasTable &&
      !ACCIDENTS.test(answer) &&
      (meansUndefined || !answer.includes('undefined')) &&
      answer.length <= LONGEST_ANSWER &&
      isModest(input, outcome.value)
    );
  });
}

/** A naive recursion takes about as many calls as its result is large, as `fibonacci` does. */
function isModest(input: string, value: string): boolean {
  const given = numbersIn(input);
  const largest = Math.max(0, ...given);
  const result = Math.max(0, ...numbersIn(value));
  if (result > Number.MAX_SAFE_INTEGER) return false;
  if (input.includes('[') || input.includes('"')) return true;
  if (largest > LARGEST_SMALL) return result <= Math.max(1000, largest ** 2);
  return given.length <= 1 || result <= 5000;
}

/** A reference that picks an item even from a list of negative numbers is seen to handle those. */
export async function withNegativeItems<Each extends Trial>(
  trials: Each[],
  tried: (inputs: string[]) => Promise<Each[]>,
): Promise<Each[]> {
  const lists = trials.map(({ input }) => input).filter((input) => /^\[\d[\d, ]*\]$/.test(input));
  if (lists.length === 0) return trials;
  const negated = await tried(
    spread(lists, NEGATED_LISTS).map((list) => list.replace(/\d+/g, (n) => String(-1 - Number(n)))),
  );
  const picksItems = negated.every(
    ({ input, outcome }) =>
      outcome.status === 'returned' && input.split(/[[\], ]/).includes(outcome.value),
  );
  return picksItems ? [...trials, ...negated].sort((a, b) => bySize(a.input, b.input)) : trials;
}

/** The smallest, some of every size, and more of those with a rare answer such as `true`. */
export function chosenAmong<Each extends Trial>(cases: Each[]): Each[] {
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

export function answerIn(outcome: CallOutcome): string {
  return JSON.stringify([outcome.status, valueIn(outcome), outcome.prints]);
}

export function valueIn(outcome: CallOutcome | undefined): string | undefined {
  return outcome?.status === 'returned' ? outcome.value : undefined;
}
