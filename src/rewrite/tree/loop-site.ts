import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import type { AssumptionCode } from '../remarks.ts';
import type { LoopKind, LoopReport } from '../reporter.ts';
import type { Variable } from './variable.ts';
import { append } from '../../syntax/groups.ts';

export interface Label {
  name: string;
  /** How the student would write a jump to it, such as `continue outer`. */
  wording: string;
  /** Jumps to a generated label are the rewrite's own, and are replaced wherever possible. */
  generated: boolean;
}

/** Which of `await` and `yield` a helper has to be able to do. */
export interface Flavour {
  async: boolean;
  generator: boolean;
}

export const PLAIN: Flavour = { async: false, generator: false };

export function suspends(flavour: Flavour): boolean {
  return flavour.async || flavour.generator;
}

/** One loop of the source, and what becomes of it. */
export interface LoopSite {
  kind: LoopKind;
  /** The loop as it was parsed. */
  loop: Loop;
  /** The function, static block, namespace or program that it runs in. */
  owner: Node;
  label: string | undefined;
  /** The targets of its `break` and its `continue`. */
  exit: Label;
  next: Label;
  flavour: Flavour;
  /** Whether it awaits or yields, but never goes round twice, and so needs no helper. */
  singlePass?: boolean;
  walk?: Walk | undefined;
  /** The collections that its helper passes on, though it changes them in place. */
  carries: Variable[];
  /** Whether the loop stays a loop: it is blocked, or of a kind that was not asked for. */
  kept: boolean;
  report: LoopReport | undefined;
  /** What the lesson style takes for granted about it, each with the first place that relies on it. */
  assumed: Map<AssumptionCode, number>;
}

/** What the lesson style indexes for `for…of` and `for…in`: `items`, `[...items]` or `Object.keys(items)`. */
export type Walk = 'index' | 'copy' | 'keys';

export function sitesByOwner(sites: readonly LoopSite[]): Map<Node, LoopSite[]> {
  const groups = new Map<Node, LoopSite[]>();
  for (const site of sites) append(groups, site.owner, site);
  return groups;
}

/** The innermost of a function's loops around a node, or its first if the node is outside them all. */
export function siteAround({ start }: Node, sites: readonly LoopSite[]): LoopSite | undefined {
  return sites.findLast(({ loop }) => loop.start <= start && start < loop.end) ?? sites[0];
}

export type ElementLoop = NodeOf<'ForOfStatement' | 'ForInStatement'>;
