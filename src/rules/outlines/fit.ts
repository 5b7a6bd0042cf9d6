import { assignDistinct } from './assign.ts';
import type { Construct } from './constructs.ts';
import { numberSites, sitesIn, type Room, type Site } from './sites.ts';

/** The construct of the solution that stands for each piece of a template. */
export type Placement = ReadonlyMap<Construct, Site>;

export interface Fitter {
  /** The constructs of the solution that are of the piece's kind and hold all that it holds. */
  sitesFor: (piece: Construct) => readonly Site[];
  place: (pieces: readonly Construct[]) => Placement | undefined;
}

/**
 * Works from the inside out. Within each construct, all pieces at all depths are matched to
 * distinct sites, so that one call cannot stand both for the call in an `if` and the one after it.
 */
export function fitterFor(solution: readonly Construct[]): Fitter {
  const { byKind, whole } = numberSites(solution);
  const sitesByShape = new Map<string, Site[]>();
  const shapes = new Map<Construct, string>();

  function shapeOf(piece: Construct): string {
    const shape =
      shapes.get(piece) ??
      `${piece.kind}(${piece.inner.map((inner) => `${inner.slot} ${shapeOf(inner)}`).join()})`;
    shapes.set(piece, shape);
    return shape;
  }

  function sitesFor(piece: Construct): Site[] {
    const shape = shapeOf(piece);
    const sites =
      sitesByShape.get(shape) ??
      (byKind.get(piece.kind) ?? []).filter(({ room }) => placeIn(room, piece.inner));
    sitesByShape.set(shape, sites);
    return sites;
  }

  function placeIn(room: Room, pieces: readonly Construct[]): Placement | undefined {
    const options = new Map<Construct, Site[]>();
    const addOptions = (piece: Construct, rooms: readonly Room[]): boolean => {
      const sites = sitesIn(sitesFor(piece), rooms, piece.slot);
      options.set(piece, sites);
      const innerRooms = sites.map((site) => site.room);
      return sites.length > 0 && piece.inner.every((inner) => addOptions(inner, innerRooms));
    };
    return pieces.every((piece) => addOptions(piece, [room])) ? assignDistinct(options) : undefined;
  }

  return { sitesFor, place: (pieces) => placeIn(whole, pieces) };
}
