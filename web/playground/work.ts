import type { RewriteStyle } from '../../src/rewrite/options.ts';

export const LANGUAGES = ['javascript', 'typescript'] as const;
export type Language = (typeof LANGUAGES)[number];

export const OPTIONS = ['stack-safe', 'assume-arrays', 'assume-numbers', 'unsafe'] as const;
export type Option = (typeof OPTIONS)[number];

/** All that a student has typed and chosen. Links carry these names, so none may be renamed. */
export interface Work {
  code: string;
  language: Language;
  style: RewriteStyle;
  options: readonly Option[];
  /** What the code is held to: `nothing`, `config`, or the name of a level. */
  check: string;
  /** YAML or JSON. It is kept, though not used, while a level is chosen. */
  config: string;
  call: string;
}

/** What a run needs besides. It is never in a link. */
export interface WorkToRun extends Work {
  answers?: readonly (string | null)[];
  /** Whether the student's code runs without its rewrite. */
  isAlone?: boolean;
}

export type Settings = Omit<Work, 'code'>;

export const BLANK_WORK: Work = {
  code: '',
  language: 'javascript',
  style: 'lesson',
  options: [],
  check: 'nothing',
  config: '',
  call: '',
};
