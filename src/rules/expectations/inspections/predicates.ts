import { ArgumentError } from '../../../syntax/argument-error.ts';

/** A test of the name of what an inspection finds. */
export interface Predicate {
  kind: 'named' | 'except' | 'like' | 'unlike';
  names: readonly string[];
}

export const PREDICATES = [
  { written: '*', edl: 'something', accepts: 'Any name. This is the default.' },
  { written: 'total, =total', edl: '`total`', accepts: 'That name.' },
  { written: '~tot', edl: 'like `tot`', accepts: 'A name that contains it, in any case.' },
  { written: '^total', edl: 'except `total`', accepts: 'Any other name.' },
  { written: '[sum|total]', edl: 'in (`sum`, `total`)', accepts: 'Any of those names.' },
  { written: '^[sum|total]', edl: 'except in (`sum`, `total`)', accepts: 'None of those names.' },
  { written: '~[sum|tot]', edl: 'like in (`sum`, `tot`)', accepts: 'A name that contains either.' },
  { written: '^~tot', edl: 'unlike `tot`', accepts: 'A name that does not contain it.' },
] as const;

const KINDS = { '': 'named', '=': 'named', '^': 'except', '~': 'like', '^~': 'unlike' } as const;

/** Among types, `[Int]` is Haskell's list and no choice of one name. */
export function readPredicate(text: string, isOfType = false): Predicate | undefined {
  if (text === '*') return undefined;
  // These operators would lose their first character to the sign.
  if (['==', '===', '^'].includes(text)) return { kind: 'named', names: [text] };
  const sign = (/^(\^~|[=^~])/.exec(text)?.[0] ?? '') as keyof typeof KINDS;
  const rest = text.slice(sign.length);
  const isChoice = /^\[.+\]$/.test(rest) && (!isOfType || rest.includes('|'));
  const names = isChoice ? rest.slice(1, -1).split('|') : [rest];
  if (names.includes('')) throw new ArgumentError(`A name is missing in the predicate "${text}".`);
  return { kind: KINDS[sign], names };
}

export function accepts({ kind, names }: Predicate, name: string): boolean {
  if (kind === 'named' || kind === 'except') return names.includes(name) === (kind === 'named');
  const isLike = names.some((part) => name.toLowerCase().includes(part.toLowerCase()));
  return isLike === (kind === 'like');
}
