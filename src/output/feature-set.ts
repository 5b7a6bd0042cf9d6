import type { FeatureSet, SourceLocation } from '../features/index.ts';
import { printable } from './printable.ts';
import { location, twoColumns } from './wording.ts';

/** Each feature beside a place that needs it, or else the places that nothing covers. */
export function featureSetLines({
  features,
  evidence,
  uncovered,
}: Omit<FeatureSet, 'optimal'>): string[] {
  if (!features) return uncovered.map((place) => `${where(place)}  ${printable(place.message)}`);
  return twoColumns(Object.entries(evidence).map(([name, place]) => [name, where(place)]));
}

function where(place: SourceLocation): string {
  return location(place.path ?? '<source>', place);
}
