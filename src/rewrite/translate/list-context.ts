import type { Node } from '../../syntax/nodes.ts';
import { copyOf, isCopyable } from '../tree/copy.ts';
import { isPure } from '../tree/evaluation.ts';
import { completesNormally } from '../tree/flow.ts';
import type { Helper } from '../tree/helper.ts';
import type { Liveness } from '../tree/liveness.ts';
import type { Label } from '../tree/loop-site.ts';
import { contains } from '../tree/search.ts';
import { isPrivate, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';

/**
 * What the translation of a list of statements knows of its surroundings. A continuation is the
 * rest of the function from some point on, as code that may be copied there: it ends in a `return`
 * or a `throw`.
 */
export interface ListContext {
  unit: Unit;
  /** The helper that the list is directly in, if any. */
  helper: Helper | undefined;
  liveness: Liveness;
  /** The continuation at the end of the list. */
  continuation: Node[] | undefined;
  /** The continuation of each label that has one. */
  jumps: ReadonlyMap<Label, Node[]>;
  /** Whether `return loop()` is allowed here. In a constructor, for one, it is not. */
  mayReturn: boolean;
  /** Whether `return loop()` here would be a tail call. */
  inTail: boolean;
  /** Private variables that a `catch` or `finally` outside this helper can see. */
  liveOnThrow: ReadonlySet<Variable>;
}

const MOST_COPIED_STATEMENTS = 8;

/** The continuation at `statements[from]`. */
export function continuationAt(
  statements: readonly Node[],
  from: number,
  context: ListContext,
): Node[] | undefined {
  if (from === statements.length) return context.continuation;
  if (statements.length - from > MOST_COPIED_STATEMENTS) return undefined;
  const code = withContinuation(statements.slice(from), context);
  return code && isCopyable(code) ? code : undefined;
}

/** The end of a list, followed by whatever runs after it. */
export function withContinuation(rest: Node[], context: ListContext): Node[] | undefined {
  const target = rest.at(-1)?.target;
  if (!target && !completesNormally(rest)) return rest;
  const onward = target ? context.jumps.get(target) : context.continuation;
  return onward && [...(target ? rest.slice(0, -1) : rest), ...copyOf(onward)];
}

/**
 * The context inside a `try`, or anything else that runs code when it is left. A continuation must
 * not be copied in there, unless it only returns a pure value:
 *
 *     try { break; } catch {}  …  return total;  // may become `try { return total; }`
 *     try { break; } catch {}  …  return f();    // may not: the `catch` would see `f` throw
 */
export function behindBarrier(
  context: ListContext,
  passes: 'variables' | 'constants',
): ListContext {
  const isPlain = (code: Node[] | undefined): boolean =>
    !!code &&
    isPlainReturn(code) &&
    (passes === 'variables' || !contains(code, ({ variable }) => !!variable));
  return {
    ...context,
    inTail: false,
    continuation: isPlain(context.continuation) ? context.continuation : undefined,
    jumps: new Map([...context.jumps].filter(([, code]) => isPlain(code))),
  };
}

export function isPlainReturn([only, another]: readonly Node[]): boolean {
  if (another || only?.type !== 'ReturnStatement') return false;
  return !only.argument || isPure(only.argument, ({ variable }) => isPrivate(variable));
}
