import type { Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { isUntouched } from '../tree/edit.ts';

/**
 * Whether printed text, parsed again, is the tree that was meant. That it parses is not enough:
 * TypeScript reads `f(a < b, c > (d))` as one generic call. `accepts` sees each changed node.
 */
export function readsAsMeant(
  printed: Node,
  intended: Node,
  accepts: (read: Node, meant: Node) => boolean,
): boolean {
  const read = withoutParentheses(printed);
  const meant = withoutParentheses(intended);
  if (read.type !== meant.type) return false;
  // The same text over the same length cannot have been read in another way.
  if (isUntouched(meant) && read.end - read.start === meant.end - meant.start) return true;
  if (traitsOf(read) !== traitsOf(meant) || !accepts(read, meant)) return false;

  const [found, wanted] = [childrenOf(read), childrenOf(meant)];
  // Added functions follow the statements of their block as text.
  if (meant.support ? found.length < wanted.length : found.length !== wanted.length) return false;
  return wanted.every(({ key, child }, index) => {
    const other = found[index];
    return other?.key === key && readsAsMeant(other.child, child, accepts);
  });
}

/** What a node means, other than by its type and its children. */
function traitsOf(node: Node): unknown {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'Literal':
      return node.regex ? node.raw : node.value;
    case 'MemberExpression':
    case 'Property':
      return node.computed;
    case 'VariableDeclaration':
      return node.kind;
    case 'YieldExpression':
      return node.delegate;
    default:
      if (isFunction(node)) return `${String(node.async)} ${String(node.generator)}`;
      return 'operator' in node ? node.operator : undefined;
  }
}

function withoutParentheses(node: Node): Node {
  return node.type === 'TSParenthesizedType' ? withoutParentheses(node.typeAnnotation) : node;
}

/** In an order that does not depend on who made the node. Empty statements come and go with the layout. */
function childrenOf(node: Node): { key: string; child: Node }[] {
  const children: { key: string; child: Node }[] = [];
  forEachChild(node, (child, key) => {
    if (child.type !== 'EmptyStatement') children.push({ key, child });
  });
  return children.length < 2
    ? children
    : children.sort((a, b) => (a.key === b.key ? 0 : a.key < b.key ? -1 : 1));
}
