import type { Span } from './nodes.ts';

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The index of the first span that starts at the offset or later, in a list in source order. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For sorting. Of two that start together, the outer comes first. */
export function byPlace(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}

/** Returns a test for whether an offset lies in one of the spans. */
export function insideAny(spans: readonly Span[]): (offset: number) => boolean {
  const outermost: Span[] = [];
  for (const span of spans.toSorted(byPlace)) {
    if (span.end > (outermost.at(-1)?.end ?? -1)) outermost.push(span);
  }
  return (offset) => offset < (outermost[firstFrom(outermost, offset + 1) - 1]?.end ?? -1);
}
