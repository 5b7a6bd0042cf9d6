import type { Program } from '../../../analysis/program.ts';
import type { Origin } from '../tree/origin.ts';
import type { Declaration, Tag, Term, TermOf } from '../tree/terms.ts';
import type { Vocabulary } from './domain-language.ts';
import type { Locale, SmellWords } from '../query.ts';

export interface SmellDefinition extends SmellWords {
  name: string;
  aliases?: readonly string[];
  example: string;
  /** That of the example, if it is not JavaScript. `Mulang` is the tree itself, as JSON. */
  language?: string;
  /** Mulang never reports it, so `AllSmells` leaves it out. */
  onlyByName?: boolean;
  /** What it cannot work without: a dictionary, or the name that was meant. */
  needs?: 'dictionary' | 'name';
  /** Whether it reads the domain language. */
  judgesNames?: boolean;
  find: (index: TermIndex, settings: Settings) => Sighting[];
}

/** One program, as a smell sees it. */
export interface TermIndex {
  /** A rule finds all that a teacher would. Otherwise the answer is to agree with Mulang's. */
  thorough: boolean;
  all: <Name extends Tag>(...tags: Name[]) => TermOf<Name>[];
  program: Program;
  /** Those whose names are judged. */
  declarations: readonly Declaration[];
  /** The names that the program reads, in order. */
  references: () => TermOf<'Reference' | 'FieldReference' | 'Exist'>[];
}

export interface Settings {
  vocabulary: Vocabulary;
  locale: Locale;
  /** For a typo, the name that was meant. */
  intended: string;
}

export interface Sighting {
  place: Origin;
  /** The declarations around this term are the smell's bindings. A name is its own binding. */
  owner: Term | string;
  /** When the term is a declaration, but is not itself a binding of the smell. */
  outsideOwner?: boolean;
  message?: string;
}

export function at(term: Term): Sighting {
  return { place: term.node, owner: term };
}
