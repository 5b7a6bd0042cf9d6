import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { Survey } from '../analyse/survey.ts';
import { make } from '../tree/build.ts';
import { typesOf } from './file-types.ts';
import { isNullish } from './type-nodes.ts';

/** Under `noUncheckedIndexedAccess`, `items[index]` may be `undefined` where `for…of` knew better. */
export function asElement(
  expression: Node,
  { site }: NodeOf<'ForOfStatement' | 'ForInStatement'>,
  survey: Survey,
): Node {
  if (!survey.source.typescript || !site || !('right' in site.loop)) return expression;
  const file = typesOf(survey);
  const type = file.elementType(site.loop.right);
  const parts = type ? file.names.expand(type) : [];
  if (parts.some((each) => /^TS(Any|Unknown|Undefined)Keyword$/.test(each.type))) return expression;
  // A `!` would take an element's own `null` away too.
  return type && parts.some(isNullish) && file.isWritable(type, site.loop)
    ? make('TSAsExpression', { expression, typeAnnotation: type })
    : make('TSNonNullExpression', { expression });
}

/** `noUnusedLocals` lets `for (const _ of xs)` pass, but not `const _ = xs[index]`. */
export function isUnusedElement(left: Node, { source }: Survey): boolean {
  const id = left.type === 'VariableDeclaration' ? left.declarations[0]?.id : undefined;
  const uses = id?.variable?.binding?.references;
  return source.typescript && !!uses?.every(({ access }) => access === 'initialise');
}
