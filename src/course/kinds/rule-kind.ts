import type { Rule } from '../../rules/index.ts';
import type { Fields, ValuesOf } from '../../validation/collections.ts';
import { having } from '../../validation/json-schema.ts';
import type { Shape } from '../../validation/shape.ts';
import { wrong } from '../config-error.ts';
import type { Engines } from './engines.ts';

/** A key that says what a rule entry finds. */
export interface RuleKind<Value = unknown, Options extends Fields = Fields> {
  value: Shape<Value>;
  /** Keys that may stand beside this one and no other. */
  options?: Options;
  /** What `define` asks of the keys together, as a JSON Schema for the entry. */
  entrySchema?: object;
  /** It asks the semantic tree, which other languages have too. */
  readsAnyLanguage?: boolean;
  define: (value: Value, options: ValuesOf<Options>, entry: Entry) => Rule;
  /** The function that the value itself names, as `in` does. */
  subjectOf?: (value: Value, options: ValuesOf<Options>) => string | undefined;
}

export interface Surroundings {
  /** The list that the entry is in. */
  under: 'forbid' | 'require';
  engines?: Engines | undefined;
  locale?: string | undefined;
}

export interface Entry extends Surroundings {
  key: string;
}

/** Types `define` by the shapes beside it. */
export function ruleKind<Value, Options extends Fields>(kind: RuleKind<Value, Options>): RuleKind {
  return kind as unknown as RuleKind;
}

/** For a kind that takes an option inside its value or beside it, but not in both places. */
export function merged<Inside extends object, Beside extends object>(
  inside: Inside,
  beside: Beside,
  kind: string,
  { key }: Entry,
): Beside & Inside {
  const twice = Object.keys(inside).find((name) => name !== kind && name in beside);
  if (twice) throw wrong(`${key}.${twice}`, `This is given twice: in "${kind}" and beside it.`);
  return { ...beside, ...inside };
}

/** `merged`, for the schema. */
export function notTwice(kind: string, options: Fields): object {
  const twice = Object.keys(options).map((option) => ({
    allOf: [having(option), having(kind, having(option))],
  }));
  return { not: { anyOf: twice } };
}
