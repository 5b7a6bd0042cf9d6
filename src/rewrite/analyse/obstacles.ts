import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { isDirectEval } from '../../analysis/analyse-scopes.ts';
import type { Obstacle } from '../remarks.ts';
import { completesNormally, escapingJumps, jumpsTo } from '../tree/flow.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { ARRAY, isOnly } from '../tree/kinds.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import {
  contains,
  endsStatementSearch,
  findAll,
  isFunctionBoundary,
  isSuspension,
  isWrite,
} from '../tree/search.ts';
import type { FileAnalysis } from './file-analysis.ts';
import { isYield, repeatedParts, suspensionsIn } from './suspensions.ts';

/** What keeps a loop from being rewritten exactly, if anything does. */
export function findObstacle(
  site: LoopSite,
  analysis: FileAnalysis,
  needsNoHelper: boolean,
): Obstacle | undefined {
  return (
    dynamicScope(site, analysis) ??
    (needsNoHelper
      ? undefined
      : analysis.options.unsafe
        ? unsafeGenerator(site)
        : suspension(site)) ??
    leakingFunction(site, analysis) ??
    suspendingDeadZone(site) ??
    forInInitialiser(site)
  );
}

function suspension(site: LoopSite): Obstacle | undefined {
  return obstacleOf(suspensionsIn(site)[0]);
}

function obstacleOf(suspended: Node | undefined): Obstacle | undefined {
  return (
    suspended && {
      code: isYield(suspended) ? 'yield-in-loop' : 'await-in-loop',
      at: suspended.start,
    }
  );
}

/** Whether the body always leaves the loop, and there is no iterator to close when it does. */
export function isSinglePass({ loop, next }: LoopSite, { trustsBuiltIns }: FileAnalysis): boolean {
  const mayNeedClosing =
    loop.type === 'ForOfStatement' &&
    (loop.await ||
      !trustsBuiltIns ||
      !isOnly(kindsOf(loop.right), ARRAY) ||
      deadZoneReads(loop).length > 0);
  return !mayNeedClosing && !completesNormally([loop.body]) && !jumpsTo([loop.body], next);
}

function unsafeGenerator(site: LoopSite): Obstacle | undefined {
  if (!site.flavour.generator) return undefined;
  const parts = repeatedParts(site);
  const attempt = findAll(parts, (node) => node.type === 'TryStatement', isFunctionBoundary).find(
    cancelsReturn,
  );
  if (attempt)
    return {
      code: 'yield-with-finally',
      at: (attempt.finalizer ?? attempt.handler ?? attempt).start,
    };
  const [borrowed] = findAll(
    parts,
    (node) => node.type === 'Super' || (isWrite(node) && node.variable?.name === 'arguments'),
    ({ type }) => type === 'FunctionExpression',
  );
  return borrowed && { code: 'yield-with-super', at: borrowed.start };
}

/** Whether a generator that is told to `return()` at a `yield` in here may carry on instead. */
function cancelsReturn({ block, handler, finalizer }: NodeOf<'TryStatement'>): boolean {
  const yields = (node: Node): boolean => contains(node, isYield, isFunctionBoundary);
  const interrupts = (node: Node): boolean => isYield(node) || node.type === 'ReturnStatement';
  if (finalizer && [block, handler ?? block, finalizer].some(yields)) {
    if (escapingJumps([finalizer]).size > 0 || contains(finalizer, interrupts, isFunctionBoundary))
      return true;
  }
  // Cleaning up can throw, and the handler would catch that.
  const cleansUp = (node: Node): boolean =>
    (node.type === 'YieldExpression' && node.delegate) ||
    (node.type === 'VariableDeclaration' && node.kind.endsWith('using')) ||
    (node.type === 'ForOfStatement' && !isOnly(kindsOf(node.right), ARRAY) && yields(node.body)) ||
    (node.type === 'TryStatement' && !!node.finalizer && yields(node));
  return handler !== null && yields(block) && contains(block, cleansUp, isFunctionBoundary);
}

function dynamicScope(
  { loop }: LoopSite,
  { ancestorsOf, hasDynamicScope }: FileAnalysis,
): Obstacle | undefined {
  const isWith = (node: Node): boolean => node.type === 'WithStatement';
  if (!hasDynamicScope) return undefined;
  const found =
    findAll(loop, (node) => isWith(node) || isDirectEval(node))[0] ??
    ancestorsOf(loop).find(isWith);
  return found && { code: isWith(found) ? 'with-statement' : 'direct-eval', at: found.start };
}

/**
 * A sloppy function in a block is also a `var` of the function around it. A helper would hide it:
 *
 *     while (n-- > 0) { function show() {} }
 *     return show;
 */
function leakingFunction({ loop, owner }: LoopSite, analysis: FileAnalysis): Obstacle | undefined {
  const { scopes } = analysis;
  const ownerScope = scopes.scopeOf(owner);
  if (!ownerScope || ownerScope.strict) return undefined;
  const isPublic = ownerScope.seenByEval || (owner.type === 'Program' && analysis.isGlobalScript);

  for (const { id } of findAll(
    loop.body,
    (node) => node.type === 'FunctionDeclaration',
    isFunctionBoundary,
  )) {
    if (!id) continue;
    const meansAnother = (node: Node): boolean => {
      const reference =
        node.type === 'Identifier' && node.name === id.name && scopes.referenceOf(node);
      if (!reference) return false;
      const home = reference.binding?.scope;
      return (
        !home ||
        reference.binding?.kind !== 'function' ||
        home.node.start < loop.start ||
        home.node.end > loop.end
      );
    };
    if (isPublic || contains(owner, meansAnother)) {
      return { code: 'function-leaks-from-loop', at: id.start, subject: id.name };
    }
  }
  return undefined;
}

/** `for (const x of await f(x))`: the head would move into an arrow, where it cannot suspend. */
function suspendingDeadZone({ loop }: LoopSite): Obstacle | undefined {
  if (!('right' in loop) || deadZoneReads(loop).length === 0) return undefined;
  return obstacleOf(findAll(loop.right, isSuspension, isFunctionBoundary)[0]);
}

/** In `for (const node of node.children)`, the second `node` is the first, and has no value yet. */
export function deadZoneReads(loop: Loop): Node[] {
  if (!('right' in loop) || loop.left.type !== 'VariableDeclaration' || loop.left.kind === 'var')
    return [];
  const own = boundIdentifiers(loop.left).map(({ variable }) => variable);
  return findAll(loop.right, ({ variable }) => variable !== undefined && own.includes(variable));
}

function forInInitialiser({ loop }: LoopSite): Obstacle | undefined {
  const [found] = findAll(
    loop,
    (node) =>
      node.type === 'ForInStatement' &&
      node.left.type === 'VariableDeclaration' &&
      !!node.left.declarations[0]?.init,
    endsStatementSearch,
  );
  return found && { code: 'for-in-initialiser', at: found.start };
}
