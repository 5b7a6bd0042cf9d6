import type { Node } from '../../syntax/nodes.ts';

export interface Capture {
  /** The captured nodes are `list.slice(from, to)`, which is not worked out for every attempt. */
  list: readonly Node[];
  from: number;
  to: number;
  /** Equal for nodes that are alike. Empty for a capture that is mentioned only once. */
  identity: string;
  /** How many mentions in the pattern have yet to agree with it. */
  awaited: number;
  /** Whether the pattern matched the node's type apart, as in `$A: $T`. */
  withoutType?: boolean;
}

export type Captures = ReadonlyMap<string, Capture>;

export const NO_CAPTURES: Captures = new Map();

export function nodesOf({ list, from, to }: Capture): Node[] {
  return list.slice(from, to);
}

/** The captures of two parts of a pattern, unless they disagree. */
export function joined(
  a: Captures,
  b: Captures,
  mentions: ReadonlyMap<string, number>,
): Captures | undefined {
  if (a.size === 0 || b.size === 0) return a.size === 0 ? b : a;
  for (const [name, { identity }] of b) {
    if ((a.get(name)?.identity ?? identity) !== identity) return undefined;
  }
  const all = new Map(a);
  for (const [name, capture] of b) {
    const earlier = a.get(name);
    const agreeing = (mentions.get(name) ?? 1) - capture.awaited;
    all.set(name, earlier ? { ...earlier, awaited: earlier.awaited - agreeing } : capture);
  }
  return all;
}

/**
 * All that the rest of a pattern can tell of some captures. Of the ways to match that share a
 * signature one is enough, which is what keeps many wildcards from multiplying.
 */
export function signatureOf(captures: Captures): string {
  let signature = '';
  for (const [name, { awaited, identity }] of captures) {
    if (awaited > 0) signature += `${name}=${identity};`;
  }
  return signature;
}

export function distinct(ways: readonly Captures[]): readonly Captures[] {
  if (ways.length < 2) return ways;
  const bySignature = new Map<string, Captures>();
  for (const way of ways) {
    const signature = signatureOf(way);
    if (!bySignature.has(signature)) bySignature.set(signature, way);
  }
  return [...bySignature.values()];
}
