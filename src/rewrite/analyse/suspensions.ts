import type { Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import type { Flavour, LoopSite } from '../tree/loop-site.ts';
import { findAll, isFunctionBoundary, isSuspension } from '../tree/search.ts';

export function flavourOf(site: LoopSite): Flavour {
  const suspensions = suspensionsIn(site);
  const generator = suspensions.some(isYield);
  const async = suspensions.length > 0 && (!isFunction(site.owner) || site.owner.async);
  return { async, generator };
}

/** The parts of a loop that go into the helper. The others run once, before it. */
export function repeatedParts({ loop }: LoopSite): Node[] {
  const parts =
    'left' in loop
      ? [loop.left, loop.body]
      : [loop.test, 'update' in loop ? loop.update : null, loop.body];
  return parts.filter((part) => part !== null && part !== undefined);
}

export function suspensionsIn(site: LoopSite): Node[] {
  const { owner, loop } = site;
  if (isFunction(owner) && !owner.async && !owner.generator) return [];
  // An async generator awaits what it returns.
  const awaitsReturns = isFunction(owner) && owner.async && owner.generator;
  const suspensions = findAll(
    repeatedParts(site),
    (node) =>
      isSuspension(node) || (awaitsReturns && node.type === 'ReturnStatement' && !!node.argument),
    isFunctionBoundary,
  ).sort((a, b) => a.start - b.start);
  return isSuspension(loop) ? [loop, ...suspensions] : suspensions;
}

export function isYield(node: Node): boolean {
  return node.type === 'YieldExpression';
}
