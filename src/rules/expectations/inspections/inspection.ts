import type { Origin } from '../tree/origin.ts';
import type { Tag, Term, TermOf } from '../tree/terms.ts';
import type { Excerpt } from './excerpt.ts';

export interface Inspection {
  name: string;
  aliases?: readonly string[];
  /** What it finds, for the reference. */
  finds: string;
  /** Completes "The program must…", and starts with a verb. */
  words: string;
  /** Present if it takes a predicate: the words that stand before an exact name. */
  beforeName?: string;
  /** What its matchers are held against, in order. */
  parts?: readonly string[] | 'arguments';
  /** Its words with a value for its one part, where the usual wording would be clumsy. */
  withPart?: (value: string, name: string) => string;
  /** Whether the context's own name counts without being asked for. */
  findsOwner?: boolean;
  /** Code in which it finds something. */
  example: string;
  /** That of the example, if it is not TypeScript. `Mulang` is the tree itself, as JSON. */
  language?: string;
  find: (excerpt: Excerpt) => Occurrence[];
}

export interface Occurrence {
  place: Origin;
  term?: Term;
  name?: string | undefined;
  parts?: readonly Term[];
  /** Found only by its exact name: `Calls:push` finds `xs.push(1)`, and a bare `Calls` does not. */
  onlyByName?: boolean | undefined;
}

export function tagged<Name extends Tag>(
  { terms }: Pick<Excerpt, 'terms'>,
  ...tags: Name[]
): TermOf<Name>[] {
  return terms.filter((term): term is TermOf<Name> => tags.includes(term.tag as Name));
}

export function at(term: Term, ...parts: Term[]): Occurrence {
  return { place: term.node, term, parts };
}

/** The name in `Error`, `errors.NotFound`, `Error(…)` or `new Error(…)`. */
export function nameOf(term: Term): string | undefined {
  if (term.tag === 'Reference' || term.tag === 'FieldReference') return term.name;
  return term.tag === 'New' || term.tag === 'Application' ? nameOf(term.callee) : undefined;
}
