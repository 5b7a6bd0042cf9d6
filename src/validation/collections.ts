import { unknownName } from '../syntax/unknown-names.ts';
import { NOT_IN_JSON } from './json-schema.ts';
import { mistake } from './mistakes.ts';
import { Shape, type ValueOf } from './shape.ts';

export function listOf<Item>(item: Shape<Item>): Shape<Item[]> {
  return new Shape('a list', { type: 'array', items: item.schema }, Array.isArray, (given, key) =>
    Array.from(given as unknown[], (each, index) => item.read(each, `${key}[${index}]`)),
  );
}

export function nonEmptyListOf<Item>(item: Shape<Item>): Shape<Item[]> {
  const problem = 'This list is empty. Give it at least one item.';
  return listOf(item).must((items) => items.length > 0, { minItems: 1 }, problem);
}

export type Mapping = Record<string, unknown>;

/** What an object inherits is left out. */
export const MAPPING = new Shape<Mapping>(
  'keys with values',
  { type: 'object' },
  (given) => typeof given === 'object' && given !== null && !Array.isArray(given),
  (given) => ({ ...(given as Mapping) }),
);

export type Fields = Record<string, Shape<unknown>>;
export type ValuesOf<Of extends Fields, Needed extends keyof Of = never> = {
  [Name in keyof Of]?: ValueOf<Of[Name]>;
} & { [Name in Needed]: ValueOf<Of[Name]> };

/** These keys and no others. The result has those that are given, in the order of `fields`. */
export function record<Of extends Fields, Needed extends keyof Of & string = never>(
  fields: Of,
  required: readonly Needed[] = [],
  container = MAPPING,
): Shape<ValuesOf<Of, Needed>> {
  const entries = Object.entries(fields);
  const inJson = entries.filter(([, { schema }]) => schema !== NOT_IN_JSON);
  const keywords = {
    properties: Object.fromEntries(inJson.map(([name, { schema }]) => [name, schema])),
    additionalProperties: false,
    ...(required.length > 0 && { required }),
  };
  return container.stating(keywords).map((given, key) => {
    refuseOtherKeys(given, Object.keys(fields), key);
    const values = entries
      .filter(([name]) => given[name] !== undefined || required.includes(name as Needed))
      .map(([name, field]) => [name, field.read(given[name], key ? `${key}.${name}` : name)]);
    return Object.fromEntries(values) as ValuesOf<Of, Needed>;
  });
}

/** A misspelt key would otherwise be ignored, and the check would be weaker than was meant. */
export function refuseOtherKeys(given: Mapping, known: readonly string[], key: string): void {
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray !== undefined) throw mistake(key, unknownName('key', stray, known));
}
