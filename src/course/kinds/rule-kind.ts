import type { Rule } from '../../rules/index.ts';
import type { Engines } from './engines.ts';

/** A key that says what a rule entry finds. The validator and the JSON Schema both read this. */
export interface RuleKind {
  /** The JSON Schema of the key's value. */
  schema: object;
  /** Keys that may stand beside this one and no other, each with its JSON Schema. */
  options?: Record<string, object>;
  read: (value: unknown, key: string, entry: Entry) => Rule;
}

/** The whole rule entry, for a kind that has options. */
export interface Entry extends Surroundings {
  key: string;
  values: Partial<Record<string, unknown>>;
}

export interface Surroundings {
  /** The list that the entry is in. */
  under: 'forbid' | 'require';
  engines?: Engines | undefined;
}

export const TEXT_SCHEMA = { type: 'string', pattern: '\\S' };

export const LANGUAGE_SCHEMA = {
  description: 'The language of the files to check, such as python. The default is JavaScript.',
  ...TEXT_SCHEMA,
};
