import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { isChanged } from '../analyse/built-ins.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { BIGINT, isOnly, NUMBER, STRING } from '../tree/kinds.ts';
import { contains } from '../tree/search.ts';

/* What one mention of a collection does to its members. */

/** `table[i] = …`: an object with numbers for keys is a table, as an array would be. */
export function isFilledByIndex(mention: Node, { parentOf }: FileAnalysis): boolean {
  const path = parentOf(mention);
  return path?.type === 'MemberExpression' && path.computed && kindsOf(path.property) === NUMBER;
}

/** `out[2] = x`, `out.length = 5` or `delete out[0]` */
export function isStoredInto(mention: Node, { parentOf }: FileAnalysis): boolean {
  const path = parentOf(mention);
  return path?.type === 'MemberExpression' && path.object === mention && isChanged(path, parentOf);
}

/** `counts[key]++` */
export function isStepped(mention: Node, { parentOf }: FileAnalysis): boolean {
  const path = parentOf(mention);
  return path?.type === 'MemberExpression' && parentOf(path)?.type === 'UpdateExpression';
}

/** Whether nothing in the file puts a string or a BigInt into an object, or spreads another into it. */
export function holdsOnlyNumbers({ references }: Binding, { parentOf }: FileAnalysis): boolean {
  const isOdd = (value: Node): boolean => isOnly(kindsOf(value), STRING | BIGINT);
  const hasOddMember = (node: Node): boolean =>
    node.type === 'SpreadElement' || (node.type === 'Property' && isOdd(node.value));
  return references.every(({ identifier, writer }) => {
    if (writer) return !contains(writer, hasOddMember);
    const path = parentOf(identifier);
    const store = path && parentOf(path);
    return store?.type !== 'AssignmentExpression' || store.left !== path || !isOdd(store.right);
  });
}
