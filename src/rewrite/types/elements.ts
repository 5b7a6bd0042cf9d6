import type { Node } from '../../syntax/nodes.ts';
import { make } from '../tree/build.ts';
import { ANY } from '../tree/kinds.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { kindsOfType } from './collections.ts';
import { declaredType } from './declared-types.ts';
import type { FileTypes } from './file-types.ts';
import { isNullish } from './type-nodes.ts';

/** Under `noUncheckedIndexedAccess`, `items[index]` may be `undefined` where `for…of` knew better. */
export function asElement(expression: Node, site: LoopSite, file: FileTypes): Node {
  if (!('right' in site.loop)) return expression;
  const type = file.elementType(site.loop.right);
  const parts = type ? file.names.expand(type) : [];
  if (parts.some((each) => /^TS(Any|Unknown|Undefined)Keyword$/.test(each.type))) return expression;
  // A `!` would take an element's own `null` away too.
  return type && parts.some(isNullish) && file.isWritable(type, site.loop)
    ? make('TSAsExpression', { expression, typeAnnotation: type })
    : make('TSNonNullExpression', { expression });
}

/** `for (key in object)` may fill a `key: keyof T`, which a plain `string` may not. */
export function asKey(expression: Node, { loop }: LoopSite, file: FileTypes): Node | undefined {
  const binding = loop.type === 'ForInStatement' ? loop.left.variable?.binding : undefined;
  const type = binding && declaredType(binding, file);
  if (!type || !file.isWritable(type, loop)) return undefined;
  const takesAnyString = ({ type }: Node): boolean => /^TS(String|Any|Unknown)Keyword$/.test(type);
  return file.names.expand(type).some(takesAnyString)
    ? undefined
    : make('TSAsExpression', { expression, typeAnnotation: type });
}

/** The key of an array may index it, and that of a generic object is one of its `keyof`. */
export function hasStringKeys({ loop }: LoopSite, file: FileTypes): boolean {
  const shapes = 'right' in loop ? file.shapesOf(loop.right) : undefined;
  const isPlain = (shape: Node): boolean =>
    shape.type === 'TSAnyKeyword' ||
    (!file.names.isOpaque(shape) && kindsOfType(shape, file.names) === ANY);
  return shapes?.every(isPlain) ?? false;
}
