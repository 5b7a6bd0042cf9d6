import type { Node, Span } from '../../syntax/nodes.ts';
import type { Captures } from './captures.ts';

/** A node that one item of a pattern matches. */
export interface Sighting extends Span {
  node: Node;
  ways: readonly Captures[];
}

/** All the matches of one item in a file, in source order. */
export class Sightings {
  readonly all: readonly Sighting[];
  private readonly byCapture = new Map<string, Map<string, Sighting[]>>();

  constructor(all: readonly Sighting[]) {
    this.all = all;
  }

  /** Leaves out most of those that disagree with the captures, without looking at each. */
  thatMayAgreeWith(captures: Captures): readonly Sighting[] {
    const own = this.all[0]?.ways[0];
    for (const [name, { identity, awaited }] of captures) {
      if (awaited > 0 && own?.has(name)) return this.byIdentityOf(name).get(identity) ?? [];
    }
    return this.all;
  }

  private byIdentityOf(name: string): Map<string, Sighting[]> {
    const known = this.byCapture.get(name);
    if (known) return known;
    const groups = new Map<string, Sighting[]>();
    for (const sighting of this.all) {
      for (const identity of new Set(sighting.ways.map((way) => way.get(name)?.identity ?? ''))) {
        const group = groups.get(identity) ?? [];
        group.push(sighting);
        groups.set(identity, group);
      }
    }
    this.byCapture.set(name, groups);
    return groups;
  }
}
