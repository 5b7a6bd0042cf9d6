import { allOf, type Construct } from './constructs.ts';
import type { Fitter, Placement } from './fit.ts';

/** A piece of the template, after the pieces that it stands in. */
type Chain = readonly Construct[];

/** How many of the pieces that a first attempt leaves out get an attempt of their own. */
const RETRIES = 4;

/** Places as much of a template as fits. A piece is placed only if those around it are. */
export function nearMiss(pieces: readonly Construct[], fitter: Fitter): Placement {
  const chains = chainsIn(pieces, []);

  function attempt(order: readonly Chain[]): Placement {
    let best: Placement = new Map();
    for (const chain of order) {
      const wanted = new Set([...best.keys(), ...chain]);
      if (wanted.size > best.size) best = placeOnly(wanted, pieces, fitter) ?? best;
    }
    return best;
  }

  // The first piece to fit may tie its loop to one that lacks all the others.
  const first = attempt(chains);
  return chains
    .filter((chain) => !chain.every((piece) => first.has(piece)))
    .filter((chain) => placeOnly(new Set(chain), pieces, fitter))
    .slice(0, RETRIES)
    .map((chain) => attempt([chain, ...chains]))
    .reduce((best, other) => (other.size > best.size ? other : best), first);
}

/** Larger pieces come first, so that a lone call does not take the one that a loop needs. */
function chainsIn(pieces: readonly Construct[], outer: Chain): Chain[] {
  return [...pieces]
    .sort((a, b) => allOf(b.inner).length - allOf(a.inner).length)
    .flatMap((piece) => [[...outer, piece], ...chainsIn(piece.inner, [...outer, piece])]);
}

function placeOnly(
  wanted: ReadonlySet<Construct>,
  pieces: readonly Construct[],
  fitter: Fitter,
): Placement | undefined {
  const originals = new Map<Construct, Construct>();
  const pruned = (list: readonly Construct[]): Construct[] =>
    list
      .filter((piece) => wanted.has(piece))
      .map((piece) => {
        const copy = { ...piece, inner: pruned(piece.inner) };
        originals.set(copy, piece);
        return copy;
      });
  const placement = fitter.place(pruned(pieces));
  if (!placement) return undefined;
  return new Map([...placement].map(([copy, site]) => [originals.get(copy) ?? copy, site]));
}
