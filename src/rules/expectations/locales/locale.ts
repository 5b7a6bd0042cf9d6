import type { Frame } from '../../frame.ts';
import type { Check } from '../inspections/check.ts';
import type { Comparison } from '../inspections/question.ts';
import type { CaseStyle } from '../smells/domain-language.ts';
import type { SmellDefinition } from '../smells/smell.ts';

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
  smell: (smell: SmellDefinition) => SmellWords;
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

export type SmellWords = Pick<SmellDefinition, 'description' | 'message' | 'hint'>;

/** The messages of the smells that quote a name. */
export interface NameFaults {
  tooShort: (name: string, minimumSize: number) => string;
  wrongCase: (name: string, style: CaseStyle) => string;
  misspelled: (name: string, unknownWords: readonly string[]) => string;
  slip: (name: string, intended: string) => string;
}
