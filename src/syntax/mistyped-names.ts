const MOST_CANDIDATES = 20;

/**
 * The name in `files` that was probably typed for `wanted`, which may have dots. Unlike a nearest
 * name, there is often none.
 */
export function mistypedName(
  wanted: string,
  files: readonly { text: string }[],
  isDefined: (name: string) => boolean,
): string | undefined {
  const words = [...wordsIn(files)];
  const parts = wanted.split('.');
  return [isSameButForStyle, isTypo]
    .flatMap((isNear) =>
      parts.flatMap((part, at) =>
        words
          .filter((word) => word !== part && isNear(word, part))
          .map((word) => parts.with(at, word).join('.')),
      ),
    )
    .slice(0, MOST_CANDIDATES)
    .find(isDefined);
}

/** Those of comments and strings too. */
export function wordsIn(files: readonly { text: string }[]): Set<string> {
  return new Set(files.flatMap(({ text }) => text.match(/[\p{ID_Continue}$]+/gu) ?? []));
}

function folded(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

function isSameButForStyle(word: string, wanted: string): boolean {
  return folded(word) === folded(wanted);
}

/** `sub` is no typo for `sum`, nor `part1` for `part2`. */
function isTypo(word: string, wanted: string): boolean {
  const [one, other] = [folded(word), folded(wanted)];
  if (other.length <= 4 && one.length <= other.length && !isAnagram(one, other)) return false;
  return isOneSlipApart(one, other) && one.replace(/\D/g, '') === other.replace(/\D/g, '');
}

function isAnagram(one: string, other: string): boolean {
  return one.split('').sort().join('') === other.split('').sort().join('');
}

/** One character added, dropped or changed, or two neighbours swapped. */
export function isOneSlipApart(one: string, other: string): boolean {
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared += 1;
  const [rest, otherRest] = [one.slice(shared), other.slice(shared)];
  return (
    rest.slice(1) === otherRest ||
    rest === otherRest.slice(1) ||
    rest.slice(1) === otherRest.slice(1) ||
    rest.charAt(1) + rest.charAt(0) + rest.slice(2) === otherRest
  );
}
