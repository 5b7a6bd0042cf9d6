import type { Node } from '../../syntax/nodes.ts';
import { make } from '../tree/build.ts';
import type { LoopSite } from '../tree/marks.ts';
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

/** `noUnusedLocals` lets `for (const _ of xs)` pass, but not `const _ = xs[index]`. */
export function isUnusedElement(left: Node): boolean {
  const id = left.type === 'VariableDeclaration' ? left.declarations[0]?.id : undefined;
  const uses = id?.variable?.binding?.references;
  return !!uses?.every(({ access }) => access === 'initialise');
}
