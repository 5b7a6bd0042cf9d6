import { unknownName } from '../syntax/unknown-names.ts';
import { NOT_IN_JSON } from './json-schema.ts';
import { mistake } from './mistakes.ts';
import { Shape } from './shape.ts';

function ofType<Value>(type: string, what: string, schema: object = { type }): Shape<Value> {
  return new Shape(what, schema, (given) => typeof given === type);
}

export const ANYTHING = new Shape<unknown>('anything', {}, () => true);
export const BOOLEAN = ofType<boolean>('boolean', 'true or false');
export const NUMBER = ofType<number>('number', 'a number');
export const STRING = ofType<string>('string', 'text');
export const FUNCTION = ofType<(...values: unknown[]) => unknown>(
  'function',
  'a function, which needs JavaScript or TypeScript',
  NOT_IN_JSON,
);

export const WHOLE_NUMBER = new Shape<number>(
  'a whole number',
  { type: 'integer', minimum: 0 },
  (given) => Number.isInteger(given) && Number(given) >= 0,
);

export const POSITIVE_NUMBER = new Shape<number>(
  'a number above 0',
  { type: 'number', exclusiveMinimum: 0 },
  (given) => Number.isFinite(given) && Number(given) > 0,
);

export const REGEXP = new Shape<RegExp>(
  'a RegExp',
  NOT_IN_JSON,
  (given) => given instanceof RegExp,
);

export function regExpAt(key: string, source: string, flags?: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw mistake(key, `${(error as SyntaxError).message}.`);
  }
}

export function matching(what: string, pattern: string): Shape<string> {
  // Made on first use, because a class of Unicode letters is slow to build.
  let regex: RegExp | undefined;
  const takes = (given: unknown): boolean =>
    typeof given === 'string' && (regex ??= new RegExp(pattern, 'u')).test(given);
  return new Shape(what, { type: 'string', pattern }, takes);
}

/** Text that is the pattern, without the space around it. */
export function trimmed(what: string, pattern: string): Shape<string> {
  return matching(what, `^\\s*(${pattern})\\s*$`).map((text) => text.trim());
}

export const UNTRIMMED_TEXT = matching('text', '\\S');
export const TEXT = UNTRIMMED_TEXT.map((text) => text.trim());

export function exactly<const Value>(...values: readonly Value[]): Shape<Value> {
  const what = values.map((value) => JSON.stringify(value)).join(' or ');
  return new Shape(what, { enum: values }, (given) => values.includes(given as Value));
}

/** Looks a name up, and offers the nearest for one that is unknown. */
export function itemOf<Item extends { name: string }>(
  noun: string,
  items: readonly Item[],
): Shape<Item> {
  const names = items.map(({ name }) => name);
  // The list is there for completion.
  const schema = { anyOf: [{ enum: names }, trimmed(noun, names.join('|')).schema] };
  return new Shape(TEXT.what, schema, TEXT.takes, (given, key) => {
    const name = TEXT.read(given, key);
    const item = items[names.indexOf(name)];
    if (!item) throw mistake(key, unknownName(noun, name, names));
    return item;
  });
}

export function nameOf<Name extends string>(noun: string, names: readonly Name[]): Shape<Name> {
  const items = names.map((name) => ({ name }));
  return itemOf(noun, items).map(({ name }) => name);
}
