import { canBeName } from '../../syntax/reserved-words.ts';
import type { Variable } from '../tree/variable.ts';
import { joinWords, wordsOf } from './words.ts';

/** What else a variable's name depends on. */
export interface NamingContext {
  nameOf: (variable: Variable) => string | undefined;
  /** The student's names, which a made-up one must not repeat. */
  inUse: ReadonlySet<string>;
  /** Whether it only gives a helper its first value. */
  onlyStartsLoop: boolean;
  /** Whether no `i` of the student's can be seen from where it is declared. */
  isCounterFree: boolean;
  lastNumbers: Map<string, number>;
}

/** The names that would suit a variable, the best first and without end. */
export function* candidateNames(
  variable: Variable,
  context: NamingContext,
): Generator<string, never> {
  const { inUse, lastNumbers } = context;
  const own = variable.binding?.name;
  // Loops that follow one another all count with `i`.
  const mayRepeat = own === undefined && context.isCounterFree ? 'i' : undefined;
  const suitable =
    own === undefined
      ? [variable.name, ...variable.otherNames]
      : namesAfter(own, variable, context);
  yield* suitable.filter(
    (name) => name === own || name === mayRepeat || (!inUse.has(name) && canBeName(name)),
  );
  const base = suitable.find((name) => name !== own) ?? variable.name;
  for (let number = (lastNumbers.get(base) ?? 1) + 1; ; number++) {
    lastNumbers.set(base, number);
    if (!inUse.has(`${base}${number}`)) yield `${base}${number}`;
  }
}

/** In characters. A helper repeats its parameters in every call. */
const LONGEST_PARAMETER = 17;

/** `sum`, for `sumOfAllDigitFactorials`. */
function shortFormOf(name: string): string[] {
  const words = name.length > LONGEST_PARAMETER ? wordsOf(name) : [];
  const [first = '', last = ''] = [words[0], words.at(-1)];
  return [first, last].filter((word) => /^(sum|count|total|product)$/.test(word)).slice(0, 1);
}

function namesAfter(
  own: string,
  variable: Variable,
  { nameOf, onlyStartsLoop }: NamingContext,
): string[] {
  const prefixed = (...words: string[]): string[] => words.map((word) => joinWords(word, own));
  switch (variable.role) {
    case 'parameter':
      return [...shortFormOf(own), own, ...variable.otherNames, ...prefixed('current')];
    case 'temporary':
      return [variable.name, ...variable.otherNames];
    case 'version': {
      const first = variable.lineage?.first;
      const others = [...variable.otherNames, ...prefixed('next', 'new', 'updated', 'latest')];
      if (first?.role !== 'parameter')
        return [own, ...(onlyStartsLoop ? prefixed('initial', 'start') : []), ...others];
      // Beside a parameter, a second variable of the same name would only confuse.
      const parameter = nameOf(first) ?? '';
      return [
        ...shortFormOf(own).map((short) => joinWords('next', short)),
        ...(parameter === 'remaining'
          ? ['nextRemaining']
          : /^(curr?|current)$/.test(parameter)
            ? ['next']
            : []),
        ...others,
      ];
    }
    default:
      return [
        own,
        ...(variable.isRewritten && variable.mutable
          ? prefixed('initial', 'first')
          : prefixed('inner', 'other')),
      ];
  }
}
