import type { Known, Steps } from './steps.ts';

/** The search looks at each subset of the exercises. */
const MOST_FOR_EXACT = 16;

/**
 * The order whose largest step is smallest. Of those it is the one that moves least: with the fewest
 * pairs of exercises that change places, and then with the earliest ones first.
 */
export function gentlestOrder(steps: Steps): { order: number[]; optimal: boolean } {
  const optimal = steps.count <= MOST_FOR_EXACT;
  for (let largest = 0; ; largest++) {
    const order = (optimal ? leastMoved : earliestFirst)(steps, largest);
    if (order) return { order, optimal };
  }
}

interface Ending {
  /** The pairs that change places among the exercises still to come. */
  swaps: number;
  first?: number;
  rest?: Ending;
}

function leastMoved(steps: Steps, largest: number): number[] | undefined {
  const all = 2 ** steps.count - 1;
  // Which of two equally small sets an exercise introduced can matter later, so both are the state.
  const best = new Map<Known, Map<number, Ending | undefined>>();

  function endingAfter(placed: number, known: Known): Ending | undefined {
    if (placed === all) return { swaps: 0 };
    const endings = best.get(known) ?? new Map<number, Ending | undefined>();
    best.set(known, endings);
    if (endings.has(placed)) return endings.get(placed);

    let ending: Ending | undefined;
    let passedOver = 0;
    for (let first = 0; first < steps.count && passedOver < (ending?.swaps ?? Infinity); first++) {
      if (placed & (1 << first)) continue;
      const { introduces, next } = steps.after(known, first);
      const rest =
        introduces.features.length <= largest && endingAfter(placed | (1 << first), next);
      if (rest && passedOver + rest.swaps < (ending?.swaps ?? Infinity))
        ending = { swaps: passedOver + rest.swaps, first, rest };
      passedOver++;
    }
    endings.set(placed, ending);
    return ending;
  }

  const whole = endingAfter(0, steps.start);
  const order: number[] = [];
  for (let ending = whole; ending?.first !== undefined; ending = ending.rest)
    order.push(ending.first);
  return whole && order;
}

function earliestFirst(steps: Steps, largest: number): number[] | undefined {
  const waiting = new Set(Array(steps.count).keys());
  const order: number[] = [];
  let known = steps.start;
  const fits = (exercise: number): boolean =>
    steps.after(known, exercise).introduces.features.length <= largest;
  while (waiting.size > 0) {
    const next = [...waiting].find(fits);
    if (next === undefined) return undefined;
    waiting.delete(next);
    order.push(next);
    known = steps.after(known, next).next;
  }
  return order;
}
