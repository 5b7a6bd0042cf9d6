import type { Region } from '../../analysis/region.ts';
import type { Span } from '../../syntax/nodes.ts';
import type { FunctionFacts } from './facts.ts';

/** Kept apart from the facts, which a teacher's own checks see. */
const regions = new WeakMap<FunctionFacts, Region>();

/** Has a function be judged as a part of a region, and not of its own file alone. */
export function seenFrom(region: Region, facts: FunctionFacts): FunctionFacts {
  regions.set(facts, region);
  return facts;
}

export function regionAround(facts: FunctionFacts): Region | undefined {
  return regions.get(facts);
}

/** Whether code in a function counts. To require its absence is to forbid it. */
export function counts(place: Span, facts: FunctionFacts, isWanted: boolean): boolean {
  const own = regions.get(facts);
  const region = isWanted ? own : own?.opposite();
  return !region?.includes(facts.file, facts.node) || region.includes(facts.file, place);
}
