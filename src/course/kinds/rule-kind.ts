import { NAME } from '../../rules/arguments.ts';
import type { Rule } from '../../rules/index.ts';
import type { Engines } from './engines.ts';

/** A key that says what a rule entry finds. The validator and the JSON Schema both read this. */
export interface RuleKind {
  /** The JSON Schema of the key's value. */
  schema: object;
  /** Keys that may stand beside this one and no other, each with its JSON Schema. */
  options?: Record<string, object>;
  /** A JSON Schema for an entry with this key, where its keys depend on each other. */
  entrySchema?: object;
  /** The JSON Schemas that `schema` refers to by name. */
  definitions?: Record<string, object>;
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

/** Text that matches a regular expression once `readText` has trimmed it. */
export function trimmed(pattern: string): object {
  return { type: 'string', pattern: `^\\s*(${pattern})\\s*$` };
}

/** What `readName` takes. The list is there for completion. */
export function nameSchema(names: readonly string[]): object {
  return { anyOf: [{ enum: names }, trimmed(names.join('|'))] };
}

export const DOTTED_NAME = `${NAME}(\\.${NAME})*`;

export function definition(name: string): object {
  return { $ref: `#/definitions/${name}` };
}

export function mapping(properties: object): object {
  return { type: 'object', properties, additionalProperties: false };
}

/** An object that has this key, with a value that fits. */
export function having(key: string, schema: object = {}): object {
  return { type: 'object', required: [key], properties: { [key]: schema } };
}

/** For a kind that takes an option both inside its value and beside it, but not in both places. */
export function notTwice(kind: string, options: readonly string[]): object {
  const twice = options.map((option) => ({
    allOf: [having(option), having(kind, having(option))],
  }));
  return { not: { anyOf: twice } };
}

export const LANGUAGE_SCHEMA = {
  description: 'The language of the files to check, such as python. The default is JavaScript.',
  ...TEXT_SCHEMA,
};
