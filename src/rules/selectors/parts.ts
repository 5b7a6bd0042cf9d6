import type { Selector } from 'esquery';
import { NODE_TYPES } from '../../syntax/node-types.ts';
import { MADE_FROM } from './eslint-shapes.ts';

const TYPES = new Map(
  Object.keys({ ...NODE_TYPES, ...MADE_FROM }).map((type) => [type.toLowerCase(), type]),
);

/** A selector may write a type in any case. */
export function typeNamed(name: string): string | undefined {
  return TYPES.get(name.toLowerCase());
}

export function partsOf(selector: Selector): Selector[] {
  if ('selectors' in selector) return [selector, ...selector.selectors.flatMap(partsOf)];
  if ('left' in selector) return [selector, ...partsOf(selector.left), ...partsOf(selector.right)];
  return [selector];
}

/** The only types that a selector can match, where it says so. */
export function typesOf(selector: Selector): string[] | undefined {
  if (selector.type === 'identifier') return [typeNamed(selector.value) ?? ''];
  if (selector.type === 'compound') return selector.selectors.map(typesOf).find(Boolean);
  if (selector.type === 'matches') {
    const options = selector.selectors.map(typesOf);
    return options.every((types) => types !== undefined) ? options.flat() : undefined;
  }
  return 'right' in selector ? typesOf(selector.right) : undefined;
}
