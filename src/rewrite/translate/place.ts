import type { Node } from '../../syntax/nodes.ts';
import { copyOf, isCopyable } from '../tree/copy.ts';
import { isInert } from '../tree/evaluation.ts';
import { completes } from '../tree/flow.ts';
import type { Helper } from '../tree/helper.ts';
import type { Liveness } from '../tree/liveness.ts';
import type { Label } from '../tree/loop-site.ts';
import { contains } from '../tree/search.ts';
import { isPrivate, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';

/**
 * Where a list of statements stands. A continuation is all that is left to do in the function from
 * some point on, as code that may be copied there: it ends in a `return` or a `throw`.
 */
export interface Place {
  unit: Unit;
  /** The helper that the list is directly in, if any. */
  helper: Helper | undefined;
  liveness: Liveness;
  /** The continuation at the end of the list. */
  after: Node[] | undefined;
  /** The continuation of each label that has one. */
  jumps: ReadonlyMap<Label, Node[]>;
  /** Whether `return loop()` is allowed here, and means what it seems to. */
  mayReturn: boolean;
  /** Whether `return loop()` here would be a tail call. */
  inTail: boolean;
  /** Private variables that a `catch` or `finally` outside this helper can see. */
  watched: ReadonlySet<Variable>;
}

const MOST_COPIED_STATEMENTS = 8;

/** The continuation at `statements[from]`. */
export function continuationAt(
  statements: readonly Node[],
  from: number,
  place: Place,
): Node[] | undefined {
  if (from === statements.length) return place.after;
  if (statements.length - from > MOST_COPIED_STATEMENTS) return undefined;
  const code = finished(statements.slice(from), place);
  return code && isCopyable(code) ? code : undefined;
}

/** The end of a list, followed by whatever runs after it. */
export function finished(rest: Node[], place: Place): Node[] | undefined {
  const target = rest.at(-1)?.target;
  if (!target && !completes(rest)) return rest;
  const onward = target ? place.jumps.get(target) : place.after;
  return onward && [...(target ? rest.slice(0, -1) : rest), ...copyOf(onward)];
}

/**
 * The place inside a `try`, or anything else that acts when it is left. Code from outside must not
 * run there, unless it is a `return` of something so plain that nobody could tell.
 */
export function behindBarrier(place: Place, passes: 'variables' | 'constants'): Place {
  const isPlain = (code: Node[] | undefined): boolean =>
    !!code &&
    isPlainReturn(code) &&
    (passes === 'variables' || !contains(code, ({ variable }) => !!variable));
  return {
    ...place,
    inTail: false,
    after: isPlain(place.after) ? place.after : undefined,
    jumps: new Map([...place.jumps].filter(([, code]) => isPlain(code))),
  };
}

export function isPlainReturn([only, another]: readonly Node[]): boolean {
  if (another || only?.type !== 'ReturnStatement') return false;
  return !only.argument || isInert(only.argument, ({ variable }) => isPrivate(variable));
}
