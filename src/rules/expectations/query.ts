import type { Frame } from '../frame.ts';
import type { Context } from './inspections/context.ts';
import type { Excerpt } from './inspections/excerpt.ts';
import type { Inspection } from './inspections/inspection.ts';
import type { Predicate } from './inspections/predicates.ts';
import type { CaseStyle } from './smells/domain-language.ts';
import type { Origin } from './tree/origin.ts';
import type { Term } from './tree/terms.ts';

/* What a query is made of, and how it is put into words. A matcher may hold a query, so these refer to each other. */

/** What both an expectation and an EDL query are compiled to. */
export interface Question {
  ask: (excerpt: Excerpt) => Answer;
  say: (voice: Voice) => string;
  /** Whether a part of it names its own subject. */
  isScoped: boolean;
  /** The contexts without which the answer says nothing about the program. */
  needs: readonly Context[];
  /** Present if it is one check, perhaps negated or in a context. */
  single?: { check: Check; negated: boolean } | undefined;
}

export interface Answer {
  holds: boolean;
  /** The code that decides it. Where an absence decides it, there is none. */
  places: Origin[];
}

export type Comparison = 'at least' | 'at most' | 'exactly';

/** An inspection with its predicate and matchers. */
export interface Check {
  inspection: Inspection;
  /** The one exact name that it asks for. */
  target: string | undefined;
  predicate: Predicate | undefined;
  matchers: readonly Matcher[];
  placesIn: (excerpt: Excerpt) => Origin[];
}

/** A test of one part of what an inspection finds, such as an argument or a condition. */
export interface Matcher {
  /** A noun phrase, such as "a literal". */
  words: string;
  /** Present if it looks inside the part: the words for the part as a whole. */
  asValue?: string;
  /** The EDL query that must hold in the part. */
  query?: Question;
  test: (part: Term, excerpt: Excerpt) => boolean;
}

/** A human language: all that expectations and smells say in it. */
export interface Locale {
  frame: Frame;
  theProgram: string;
  /** "code", "that" and "in which", as in "code that calls `f`, or in which `g` returns". */
  relative: { code: string; that: string; inWhich: string };
  clause: (voice: Voice, check: Check) => string;
  count: (voice: Voice, checks: readonly Check[], comparison: Comparison, bound: number) => string;
  /** The word may depend on the sound that follows it. */
  conjunction: (junction: 'and' | 'or', next: string) => string;
  lacksDeclaration: (name: string, fileCount: number) => string;
  smell: (smell: SmellWords & { name: string }) => SmellWords;
  names: NameFaults;
}

/** How a question is put into words. */
export interface Voice {
  locale: Locale;
  /** Empty when an earlier clause has named it. */
  subject: string;
  /** "`f` must use", or "that uses". */
  mood: 'must' | 'does';
  negated: boolean;
}

export interface SmellWords {
  /** What it finds, to follow "doesn't allow". */
  description: string;
  message: string;
  hint: string;
}

/** The messages of the smells that quote a name. */
export interface NameFaults {
  tooShort: (name: string, minimumSize: number) => string;
  wrongCase: (name: string, style: CaseStyle) => string;
  misspelled: (name: string, unknownWords: readonly string[]) => string;
  slip: (name: string, intended: string) => string;
}
