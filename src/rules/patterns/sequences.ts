import type { Node, Span } from '../../syntax/nodes.ts';
import { firstFrom } from '../../syntax/spans.ts';
import { NO_CAPTURES, signatureOf, type Captures } from './captures.ts';
import type { Sighting, Sightings } from './sightings.ts';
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

/** The code in which nested items are looked for. */
export interface Reach {
  end: Span['end'];
  admits?: (item: Template, node: Node) => boolean;
}

export interface ItemMatcher {
  waysAt: (item: Template, node: Node) => readonly Captures[];
  everywhere: (item: Template) => Sightings;
  /** The indexes at which a run can end, given the item after it. */
  stopsBefore: (item: Template | undefined, nodes: readonly Node[]) => readonly number[];
  captureRun: (run: Run, list: readonly Node[], from: number, to: number) => Captures;
  isRepeated: (run: Run) => boolean;
  /** The ways to match two parts of a pattern at once. */
  both: (first: readonly Captures[], second: readonly Captures[]) => readonly Captures[];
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
  for (const [index, item] of items.entries()) {
    const next = new Map<string, State>();
    const add = (at: number, earlier: Captures, own: Captures): void => {
      const captures = matcher.join(earlier, own);
      if (!captures) return;
      const key = `${at}:${signatureOf(captures)}`;
      if (!next.has(key)) next.set(key, { at, captures });
    };
    if (item.is === 'run') {
      const stops = matcher.stopsBefore(items[index + 1], nodes);
      for (const { at, captures } of matcher.isRepeated(item) ? states : earliestOf(states)) {
        for (const to of stops) {
          if (to >= at) add(to, captures, matcher.captureRun(item, nodes, at, to));
        }
      }
    } else {
      for (const { at, captures } of states) {
        const node = nodes[at];
        if (!node) continue;
        for (const way of matcher.waysAt(item, node)) add(at + 1, captures, way);
      }
    }
    states = [...next.values()];
  }
  return states;
}

/** The ways in which the items match, in order and at any depth, from a state on. */
export function matchNested(
  items: readonly Template[],
  first: readonly State[],
  reach: Reach,
  matcher: ItemMatcher,
): readonly State[] {
  return items.reduce(
    (states, item) => earliestOf(states.flatMap((state) => stepsFrom(state, item, reach, matcher))),
    first,
  );
}

function stepsFrom(state: State, item: Template, reach: Reach, matcher: ItemMatcher): State[] {
  const sightings = matcher.everywhere(item).thatMayAgreeWith(state.captures);
  const steps: State[] = [];
  let horizon = reach.end;
  for (let index = firstFrom(sightings, state.at); index < sightings.length; index++) {
    const { node, ways } = sightings[index] as Sighting;
    if (node.start >= horizon) break;
    if (node.end > reach.end || reach.admits?.(item, node) === false) continue;
    for (const way of ways) {
      const captures = matcher.join(state.captures, way);
      if (!captures) continue;
      steps.push({ at: node.end, captures });
      // A later match would bind nothing new, and leave less room for the rest.
      if (!bindsAnew(way, state.captures)) horizon = Math.min(horizon, node.end);
    }
  }
  return steps;
}

function bindsAnew(way: Captures, earlier: Captures): boolean {
  return [...way].some(([name, { awaited }]) => awaited > 0 && !earlier.has(name));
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
