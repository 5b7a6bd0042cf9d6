import type { Comparison, Locale, SmellWords } from '../query.ts';

/** What Spanish and Portuguese each give to the grammar that they share. */
export interface Phrasebook extends Omit<Locale, 'clause' | 'count' | 'smell'> {
  /** By name. One that only asks for a piece of code, such as `+`, takes `use` or `call`. */
  inspections: Record<string, Phrase>;
  /** By their words in EDL. */
  matchers: Record<string, { noun: string; asValue?: string }>;
  /** By their English names. */
  parts: Record<string, Part>;
  smells: Record<string, SmellWords>;
  /** The form that each verb has in a relative clause: "una función que use". */
  subjunctives: Record<string, string>;
  /** Makes the object of a phrase agree with a "not" before it: "usar ningún bucle". */
  negative: (phrase: string) => string;
  times: (comparison: Comparison | 'more than' | 'or more', bound: number) => string;
  words: Record<SmallWord, string>;
}

export type Grammar = Omit<
  Phrasebook,
  'inspections' | 'smells' | 'frame' | 'lacksDeclaration' | 'names'
>;

type SmallWord =
  | ('must' | 'not' | 'nor' | 'with' | 'as' | 'inAll')
  | ('use' | 'call' | 'something' | 'aVariable')
  | ('except' | 'like' | 'unlike');

/** Each text starts with an infinitive. */
export interface Phrase {
  words: string;
  /** What stands before an exact name. */
  beforeName?: string;
  /** What stands before "whose name contains", where `words` has no noun for it. */
  beforeClause?: string;
  withPart?: (value: string, name: string) => string;
}

export interface Part {
  noun: string;
  /** With its preposition and article: "en la condición". */
  inside: string;
  /** "cuya condición" */
  whose: string;
}

/** A test sees to it that nothing is missing. */
export function entryOf<Entry>(table: Record<string, Entry>, key: string): Entry {
  const entry = table[key];
  if (entry === undefined) throw new Error(`"${key}" has no translation.`);
  return entry;
}
