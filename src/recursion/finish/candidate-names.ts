import { joinWords, type Variable } from '../tree/variable.ts';

/** Those that a name made from another could happen to be. */
const RESERVED = new Set(['arguments', 'class', 'extends', 'implements', 'this']);

/**
 * The names that would suit a variable, the best first and without end. A made-up name is never one
 * that the file already uses, wherever that may be.
 */
export function* candidateNames(
  variable: Variable,
  inFile: ReadonlySet<string>,
  lastNumbers: Map<string, number>,
): Generator<string, never> {
  const own = variable.binding?.name;
  const suitable =
    own === undefined ? [variable.name, ...variable.otherNames] : namesAfter(own, variable);
  yield* suitable.filter((name) => name === own || !(inFile.has(name) || RESERVED.has(name)));
  const base = suitable.find((name) => name !== own) ?? variable.name;
  for (let number = (lastNumbers.get(base) ?? 1) + 1; ; number++) {
    lastNumbers.set(base, number);
    if (!inFile.has(`${base}${number}`)) yield `${base}${number}`;
  }
}

function namesAfter(own: string, variable: Variable): string[] {
  const prefixed = (...words: string[]): string[] => words.map((word) => joinWords(word, own));
  switch (variable.role) {
    case 'parameter':
      return [own, ...prefixed('current')];
    case 'temporary':
      return [variable.name, ...variable.otherNames];
    case 'version':
      // Beside a parameter, a second variable of the same name would only confuse.
      if (variable.lineage?.first.role === 'parameter')
        return prefixed('next', 'new', 'updated', 'latest');
      return [
        own,
        ...prefixed(
          ...(variable.otherNames.length > 0 ? variable.otherNames : ['next', 'new', 'updated']),
        ),
      ];
    default:
      return [
        own,
        ...(variable.relieved && variable.mutable
          ? prefixed('initial', 'first')
          : prefixed('inner', 'other')),
      ];
  }
}
