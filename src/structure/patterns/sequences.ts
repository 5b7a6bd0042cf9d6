import type { Node, Span } from '../../syntax/nodes.ts';
import { NO_CAPTURES, signatureOf, type Captures } from './captures.ts';
import type { Run, Template } from './template.ts';

/*
 * Both searches go through the pattern's items once and keep the distinct states reached so far,
 * instead of backtracking. Only captures that are mentioned again make more than one state a place.
 */

/** One way to have matched the items so far: up to an index of a list, or an offset in the text. */
export interface State {
  at: number;
  captures: Captures;
}

export interface Found {
  node: Node;
  ways: readonly Captures[];
}

export interface ItemMatcher {
  waysAt: (item: Template, node: Node) => readonly Captures[];
  /** All of an item's matches in the file, in source order. */
  everywhere: (item: Template) => readonly Found[];
  captureRun: (run: Run, list: readonly Node[], from: number, to: number) => Captures;
  isRepeated: (run: Run) => boolean;
  join: (a: Captures, b: Captures) => Captures | undefined;
}

/** The ways in which the items match the nodes one after another, from `from` up to any index. */
export function matchInRow(
  items: readonly Template[],
  nodes: readonly Node[],
  matcher: ItemMatcher,
  from = 0,
): State[] {
  let states: State[] = [{ at: from, captures: NO_CAPTURES }];
  for (const item of items) {
    const next = new Map<string, State>();
    const add = (at: number, earlier: Captures, own: Captures): void => {
      const captures = matcher.join(earlier, own);
      const key = captures && `${at}:${signatureOf(captures)}`;
      if (captures && key && !next.has(key)) next.set(key, { at, captures });
    };
    if (item.is === 'run') {
      for (const { at, captures } of matcher.isRepeated(item) ? states : earliestOf(states)) {
        for (let to = at; to <= nodes.length; to++)
          add(to, captures, matcher.captureRun(item, nodes, at, to));
      }
    } else {
      const known: (readonly Captures[])[] = [];
      for (const { at, captures } of states) {
        const node = nodes[at];
        if (!node) continue;
        for (const way of (known[at] ??= matcher.waysAt(item, node))) add(at + 1, captures, way);
      }
    }
    states = [...next.values()];
  }
  return states;
}

/** The ways in which the items match, in order and at any depth, between a state and `end`. */
export function matchNested(
  items: readonly Template[],
  first: readonly State[],
  end: Span['end'],
  matcher: ItemMatcher,
): readonly State[] {
  return items.reduce(
    (states, item) => earliestOf(states.flatMap((state) => stepsFrom(state, item, end, matcher))),
    first,
  );
}

function stepsFrom(state: State, item: Template, end: number, matcher: ItemMatcher): State[] {
  const found = matcher.everywhere(item);
  const steps: State[] = [];
  let horizon = end;
  for (let index = firstFrom(found, state.at); index < found.length; index++) {
    const { node, ways } = found[index] as Found;
    if (node.start >= horizon) break;
    for (const way of node.end <= end ? ways : []) {
      const captures = matcher.join(state.captures, way);
      if (!captures) continue;
      steps.push({ at: node.end, captures });
      // A later match would bind nothing new, and leave less room for the rest.
      if (signatureOf(way) === '') horizon = Math.min(horizon, node.end);
    }
  }
  return steps;
}

/** A state that is further on can do nothing that an earlier one with its signature cannot. */
function earliestOf(states: readonly State[]): State[] {
  const earliest = new Map<string, State>();
  for (const state of states) {
    const signature = signatureOf(state.captures);
    if (state.at < (earliest.get(signature)?.at ?? Infinity)) earliest.set(signature, state);
  }
  return [...earliest.values()];
}

function firstFrom(found: readonly Found[], offset: number): number {
  let [low, high] = [0, found.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((found[middle]?.node.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
