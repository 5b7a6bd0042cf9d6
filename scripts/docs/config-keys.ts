import { configSchema } from '../../src/course/read-config.ts';
import { code, table } from './markdown.ts';

/** As much of JSON Schema as leads to a key's description. */
interface Schema {
  description?: string;
  properties?: Record<string, Schema>;
  definitions?: Record<string, Schema>;
  additionalProperties?: Schema;
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
}

export function configKeysPage(): string[] {
  const config = configSchema() as Schema;
  const { overrides, tests, features } = config.properties ?? {};
  const sections = {
    'At the top': config,
    'An entry of `forbid` or `require`': config.definitions?.rule,
    'An entry of `tests`': tests?.items,
    'An entry of `overrides`': overrides?.items,
    'An entry of `features`': features?.additionalProperties,
  };
  return [
    '# Config keys',
    'These are the descriptions in `schema.json`. [How a config applies](config.md) has examples.',
    ...Object.entries(sections).flatMap(([title, schema]) => {
      const rows = [...new Map(describedKeys(schema ?? {}))];
      if (rows.length === 0) throw new Error(`The schema has no keys for "${title}".`);
      return [`## ${title}`, table(['Key', 'Meaning'], rows)];
    }),
  ];
}

function describedKeys({ properties = {}, allOf = [], anyOf = [] }: Schema): [string, string][] {
  const own = Object.entries(properties).flatMap<[string, string]>(([key, { description }]) =>
    description ? [[code(key), description]] : [],
  );
  return [...own, ...[...allOf, ...anyOf].flatMap(describedKeys)];
}
