import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { anchorOf, block, when } from '../tree/build.ts';
import { copyOf, isCopyable } from '../tree/copy.ts';
import { withFields } from '../tree/edit.ts';
import { completesNormally, endsFunction } from '../tree/flow.ts';
import type { Label } from '../tree/loop-site.ts';
import { fitsIn } from '../tree/search.ts';
import {
  asBody,
  blocksCodeMotion,
  canChangeScope,
  mapLists,
  statementsOf,
  unwrapped,
} from '../tree/statements.ts';
import { mapOpenLists } from './assignments.ts';

/** In nodes. Moving more than this into a branch or a function would bury it. */
export const LONGEST_MOVED_REST = 600;

/**
 * A branching statement with the rest of its list sunk into its branches:
 *
 *     if (a) x = 1;           if (a) { x = 1; return f(x); }
 *     return f(x);   becomes  return f(x);
 */
export interface Sunk {
  before?: Node;
  branching: Node;
  following: Node[];
}

export function sinkRest(node: Node, rest: Node[]): Sunk | undefined {
  if (rest.length === 0) return undefined;
  const moves = countFallThroughs(node) <= 1;
  if (!(moves ? isMovable(rest) : isCopyable(rest))) return undefined;
  const code = (): Node[] => (moves ? rest : copyOf(rest));
  if (node.type === 'IfStatement') return intoIf(node, code);
  if (node.type !== 'BlockStatement') return endsFunction(rest) ? intoExits(node, code) : undefined;
  if (!canChangeScope(node.body)) return undefined;
  return { branching: withFields(node, { body: [...node.body, ...rest] }), following: [] };
}

function countFallThroughs(node: Node): number {
  if (node.type !== 'IfStatement') return node.type === 'BlockStatement' ? 1 : Infinity;
  return [node.consequent, node.alternate].filter((branch) =>
    completesNormally(statementsOf(branch)),
  ).length;
}

export function isMovable(rest: Node[]): boolean {
  return fitsIn(rest, LONGEST_MOVED_REST) && canChangeScope(rest);
}

function intoIf(node: NodeOf<'IfStatement'>, code: () => Node[]): Sunk {
  const whenTrue = followedBy(statementsOf(node.consequent), code);
  const whenFalse = followedBy(statementsOf(node.alternate), code);
  const consequent = asBody(whenTrue, node.consequent);
  // After a `return` there is no need for an `else`.
  if (!completesNormally(whenTrue)) {
    return {
      branching: withFields(node, { consequent, alternate: null }),
      following: unwrapped(whenFalse),
    };
  }
  return {
    branching: when(node.test, consequent, block(whenFalse), anchorOf(node)),
    following: [],
  };
}

/** For a `switch` or a labelled block: the code takes the place of each `break`, and of the end. */
function intoExits(node: Node, code: () => Node[]): Sunk {
  const last = node.type === 'SwitchStatement' ? node.cases.at(-1) : undefined;
  const blocksMotion =
    node.type === 'SwitchStatement' &&
    blocksCodeMotion(node.cases.flatMap(({ consequent }) => consequent));
  const branching = blocksMotion
    ? node
    : mapLists(node, (list, holder) => {
        const replaced = replaceBreaks(list, node.exit, code);
        if (last)
          return holder === last && completesNormally(replaced)
            ? [...replaced, ...code()]
            : replaced;
        return followedBy(replaced, code);
      });
  return { branching, following: completesNormally([branching]) ? code() : [] };
}

function replaceBreaks(list: Node[], label: Label | undefined, code: () => Node[]): Node[] {
  if (blocksCodeMotion(list)) return list;
  return list.flatMap((node) => {
    if (node.target) return node.target === label ? code() : [node];
    if (node.type === 'SwitchStatement') return [node];
    return [mapOpenLists(node, (inner) => replaceBreaks(inner, label, code))];
  });
}

function followedBy(list: Node[], code: () => Node[]): Node[] {
  return completesNormally(list) ? [...unwrapped(list), ...code()] : list;
}
