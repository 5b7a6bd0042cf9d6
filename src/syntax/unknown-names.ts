import { closest } from 'fastest-levenshtein';

/** Says that a name is unknown, and which of the known ones may have been meant. */
export function unknownName(noun: string, name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  const advice = nearest === undefined ? '' : ` The nearest is "${nearest}".`;
  return `There is no ${noun} "${name}".${advice}`;
}

export function nearestName(name: string, known: readonly string[]): string | undefined {
  // Else "FUNCTIONAL" is as far from "functional" as from any other name.
  const fold = (text: string): string => text.normalize('NFKC').toLowerCase();
  const folded = known.map(fold);
  return known[folded.indexOf(closest(fold(name), folded))];
}

/** Options are often made once and used for a whole class, which must not repeat the warning. */
const warnedOf = new WeakSet<object>();

/**
 * A warning and not an error, because callers may hand over an object that holds more.
 * `foreign` are the keys of another program, which are neither warned of nor suggested.
 */
export function warnOfUnknownOptions(
  options: unknown,
  known: readonly string[],
  foreign: readonly string[] = [],
): void {
  if (typeof options !== 'object' || options === null || warnedOf.has(options)) return;
  for (const key of Object.keys(options)) {
    if (known.includes(key) || foreign.includes(key)) continue;
    warnedOf.add(options);
    console.warn(`features-a-la-carte: ${unknownName('option', key, known)}`);
  }
}
