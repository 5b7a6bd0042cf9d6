import type { Construct, Slot } from './constructs.ts';

/** The sites whose index is at least `from` and less than `to`. */
interface Range {
  from: number;
  to: number;
}

/** What each slot of a construct holds, at any depth. `anywhere` takes in the other slots. */
export type Room = Record<Slot, Range>;

/** A construct of the solution, numbered so that "inside" is a comparison of numbers. */
export interface Site {
  construct: Construct;
  index: number;
  room: Room;
}

/** Returns the sites of each kind in order, and the room that holds them all. */
export function numberSites(outermost: readonly Construct[]): {
  byKind: Map<string, Site[]>;
  whole: Room;
} {
  const byKind = new Map<string, Site[]>();
  let next = 0;

  function roomOf(constructs: readonly Construct[]): Room {
    const numberSlot = (slot: Slot): Range => {
      const from = next;
      for (const construct of constructs) if (construct.slot === slot) add(construct);
      return { from, to: next };
    };
    const { from } = numberSlot('anywhere');
    return { body: numberSlot('body'), else: numberSlot('else'), anywhere: { from, to: next } };
  }

  function add(construct: Construct): void {
    const site = { construct, index: next++, room: roomOf(construct.inner) };
    const sites = byKind.get(construct.kind);
    if (sites) sites.push(site);
    else byKind.set(construct.kind, [site]);
  }

  const whole = roomOf(outermost);
  for (const sites of byKind.values()) sites.sort((a, b) => a.index - b.index);
  return { byKind, whole };
}

/** Those of the ordered sites that lie in the given slot of any of the rooms. */
export function sitesIn(sites: readonly Site[], rooms: readonly Room[], slot: Slot): Site[] {
  const found: Site[] = [];
  let at = 0;
  for (const { from, to } of rooms.map((room) => room[slot]).sort((a, b) => a.from - b.from)) {
    at = Math.max(at, firstFrom(sites, from));
    for (let site = sites[at]; site && site.index < to; site = sites[++at]) found.push(site);
  }
  return found;
}

function firstFrom(sites: readonly Site[], index: number): number {
  let low = 0;
  let high = sites.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sites[middle]?.index ?? index) < index) low = middle + 1;
    else high = middle;
  }
  return low;
}
