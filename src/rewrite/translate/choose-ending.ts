import type { Loop, Node } from '../../syntax/nodes.ts';
import { isDirectEval } from '../../analysis/analyse-scopes.ts';
import { copyOf, isCopyable } from '../tree/copy.ts';
import { completesNormally, escapingJumps, isBrokenOutOf } from '../tree/flow.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { isOnly, NULLISH } from '../tree/kinds.ts';
import type { Live, LiveAround } from '../tree/liveness.ts';
import { suspends, type Label, type LoopSite } from '../tree/loop-site.ts';
import { onlyReads } from '../tree/purity.ts';
import {
  callsHelper,
  contains,
  declaredIn,
  endsStatementSearch,
  findAll,
  fitsIn,
  isFunctionBoundary,
  isSuspension,
  isWrite,
  variablesIn,
} from '../tree/search.ts';
import { blocksCodeMotion, canChangeScope } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';
import { movedCode, type Ending, type RestEnding, type ResultEnding } from './ending.ts';
import { hoistVars } from './hoist-vars.ts';
import type { Iteration } from './iteration.ts';
import { isPlainReturn, withContinuation, type ListContext } from './list-context.ts';

/** The statements that follow the loop in its list. */
export interface Rest {
  statements: readonly Node[];
  from: number;
}

interface LoopContext {
  loop: Loop;
  site: LoopSite;
  iteration: Iteration;
  rest: Rest;
  around: LiveAround;
  changed: Variable[];
}

/** A short rest is always moved. A long one is moved only to save a tagged result. Sizes in nodes. */
const SHORT_REST = { statements: 2, size: 50 };
const LONG_REST = { statements: 24, size: 600, loops: 4 };

/** The endings that preserve behaviour, with the one that reads best first. */
export type Endings = [Ending, ...Ending[]];

export function endingsFor(situation: LoopContext, context: ListContext): Endings {
  const { isLesson } = context.unit.analysis;
  const result = resultEnding(situation);
  if (isLesson && !suspends(situation.site.flavour))
    result.signal = signalOf(result, situation.loop);
  const rest = restEnding(situation, context);
  if (!rest) return [result];
  return readsBetter(rest, result, situation.loop, isLesson) ? [rest, result] : [result, rest];
}

/** Whether a helper that runs the rest of the function reads better than one that hands results back. */
function readsBetter(
  rest: RestEnding,
  result: ResultEnding,
  loop: Loop,
  isLesson: boolean,
): boolean {
  if (result.signal) return isShortAnswer(movedCode(rest), loop);
  if (result.returns.length > 0 || result.jumps.length > 0 || !result.results) return true;
  // A helper that gives its one result, and no more, says best what it is for.
  if (isLesson && (result.results.length === 1 || !isPlainAnswer(rest.code))) return false;
  return isWorthMoving(rest.code, result.results, loop);
}

/** One statement that puts values together. Further work would be buried in a base case. */
function isPlainAnswer(code: Node[]): boolean {
  const isWork = (node: Node): boolean =>
    isFunctionBoundary(node) || (node.type === 'CallExpression' && !onlyReads(node));
  return code.length === 1 && (code[0]?.type === 'ThrowStatement' || !contains(code, isWork));
}

function signalOf({ results, jumps, returns }: ResultEnding, loop: Loop): ResultEnding['signal'] {
  if (results?.length !== 0 || jumps.some((jump) => jump.results.length > 0)) return undefined;
  if (jumps.length > 0) return jumps.length === 1 && returns.length === 0 ? 'boolean' : undefined;
  const values = returns.map(({ argument }) => argument);
  const constants = new Set(values.map((value) => (value ? constantIn(value, loop) : '')));
  if (constants.size === 1 && !constants.has(false)) return 'boolean';
  if (values.length === 0) return undefined;
  if (values.every((value) => /^(Array|Object|New)Expression$/.test(value?.type ?? '')))
    return 'object';
  return values.every((value) => value && isOnly(kindsOf(value), ~NULLISH)) ? 'value' : undefined;
}

/**
 * A key for a value that the caller can repeat: a literal, or a variable that the loop only reads.
 * False for any other.
 */
function constantIn(value: Node, loop: Loop): unknown {
  if (value.type === 'Literal') return !value.regex && value.raw;
  const { variable } = value;
  const isStable = !!variable?.binding && !variable.escapes && !variable.usedBeforeDeclaration;
  return (
    isStable &&
    !variablesIn(loop, isWrite).has(variable) &&
    !declaredIn(loop).has(variable) &&
    variable
  );
}

function isShortAnswer(code: Node[], loop: Loop): boolean {
  return (
    code.length === 1 &&
    /^(Return|Throw)Statement$/.test(code[0]?.type ?? '') &&
    fitsIn(code, SHORT_REST.size) &&
    !callsHelper(code) &&
    (!isBrokenOutOf(loop) || isCopyable(code))
  );
}

function resultEnding({ loop, around, changed }: LoopContext): ResultEnding {
  const neededBy = (live: Live | undefined): Variable[] =>
    changed.filter((variable) => live?.has(variable) || variable.liveAtExit);
  return {
    kind: 'result',
    results: completesNormally([loop]) ? neededBy(around.liveOut) : undefined,
    jumps: [...escapingJumps([loop])].map(([target, jump]) => ({
      jump,
      target,
      results: neededBy(around.jumps.get(target)),
    })),
    returns: findAll(loop.body, (node) => node.type === 'ReturnStatement', endsStatementSearch),
  };
}

function restEnding(
  { loop, site, iteration, rest }: LoopContext,
  context: ListContext,
): RestEnding | undefined {
  const { statements, from } = rest;
  if (!context.mayReturn || suspends(site.flavour) || blocksCodeMotion(iteration.setup))
    return undefined;
  if (statements.length - from > LONG_REST.statements) return undefined;
  const following = statements.slice(from);
  if (!fitsIn(following, LONG_REST.size) || !canChangeScope(following)) return undefined;

  const { variables: hoisted, statements: own } = hoistVars(following);
  const code = completesNormally([loop]) ? withContinuation(own, context) : own;
  if (!code) return undefined;
  const jumps = new Map<Label, Node[]>();
  for (const target of escapingJumps([loop, ...code]).keys()) {
    const onward = context.jumps.get(target);
    if (!onward) return undefined;
    jumps.set(target, copyOf(onward));
  }

  const moved = [...code, ...[...jumps.values()].flat()];
  if (contains(moved, staysOutside, isFunctionBoundary)) return undefined;
  if (findAll(code, (node) => node.site !== undefined).length > LONG_REST.loops) return undefined;
  // An iterator is closed when its helper returns, so nothing that matters may run before that.
  const runsAfterBreak = isBrokenOutOf(loop) && !isPlainReturn(code);
  if (
    iteration.closes &&
    (runsAfterBreak || callsHelper(moved) || ![...jumps.values()].every(isPlainReturn))
  ) {
    return undefined;
  }
  const inTail =
    context.inTail && !iteration.closes && !!context.helper && !suspends(context.helper.flavour);
  return { kind: 'rest', code, jumps, hoisted, inTail };
}

function staysOutside(node: Node): boolean {
  const called =
    node.call === 'tail' && 'callee' in node ? node.callee.variable?.helper : undefined;
  return (
    isSuspension(node) ||
    isDirectEval(node) ||
    node.type === 'WithStatement' ||
    // In a sloppy block it is also a variable of the function around it.
    (node.type === 'FunctionDeclaration' && !node.helper) ||
    !!node.site?.kept ||
    (!!called && suspends(called.flavour))
  );
}

/**
 * Whether a loop with one way out reads better with the rest as its exit. Never if the rest goes on
 * with an outer loop: without tail calls, the stack would hold every iteration of both.
 */
function isWorthMoving(code: Node[], results: Variable[], loop: Loop): boolean {
  const last = code.at(-1);
  const givesResult =
    last?.type === 'ThrowStatement' || (last?.type === 'ReturnStatement' && !!last.argument);
  return (
    givesResult &&
    code.length <= (results.length > 0 ? SHORT_REST.statements : 1) &&
    fitsIn(code, SHORT_REST.size) &&
    !callsHelper(code) &&
    !contains(code, (node) => node.site !== undefined) &&
    (!isBrokenOutOf(loop) || (code.length === 1 && isCopyable(code)))
  );
}
