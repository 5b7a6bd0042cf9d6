/** How Mulang writes a node of its tree: a tag, and its one field or the list of them. */
import type { Origin } from '../../../rules/expectations/tree/origin.ts';
import { listOf, MAPPING } from '../../../validation/collections.ts';
import { mistake } from '../../../validation/mistakes.ts';
import { ANYTHING, nameOf } from '../../../validation/scalars.ts';
import { Shape, type ValueOf } from '../../../validation/shape.ts';

/** By tag, what its `contents` must be and what becomes of them. */
export function nodeOf<Value>(noun: string, kinds: Record<string, Shape<Value>>): Shape<Value> {
  const tags = nameOf(noun, Object.keys(kinds));
  return MAPPING.map(({ tag, contents }, key) => {
    const kind = kinds[tags.read(tag, `${key}.tag`)] as Shape<Value>;
    return kind.read(contents, `${key}.contents`);
  });
}

type Values<Shapes> = { [Index in keyof Shapes]: ValueOf<Shapes[Index]> };

export function tuple<Shapes extends Shape<unknown>[]>(...shapes: Shapes): Shape<Values<Shapes>> {
  return listOf(ANYTHING).map((items, key) => {
    if (items.length !== shapes.length) {
      throw mistake(key, `Expected ${shapes.length} items, but there are ${items.length}.`);
    }
    const values = shapes.map((shape, index) => shape.read(items[index], `${key}[${index}]`));
    return values as Values<Shapes>;
  });
}

export function orNull<Value>(shape: Shape<Value>): Shape<Value | undefined> {
  return ANYTHING.map((given, key) => shape.readIfGiven(given ?? undefined, key));
}

/** The contents of a node with no fields: left out, or an empty list. */
export const NOTHING = orNull(tuple());

/** A tree has no text, but each of its terms needs an origin of its own. */
export function nowhere(): Origin {
  return { type: 'given', start: 0, end: 0 };
}
