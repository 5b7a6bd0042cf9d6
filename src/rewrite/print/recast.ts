import { print } from 'recast';
import type { Node } from '../../syntax/nodes.ts';
import { fieldOf, isNode } from '../../syntax/walk.ts';

/** For each shape: text, the number of a child, more text, and so on. */
const shapes = new Map<string, string[]>();

/**
 * Has recast write one node, with a placeholder for each child.
 *
 * Recast never sees the student's text: it would re-indent template literals, drop comments and
 * change line ends. That also makes its answer the same for all nodes of one shape.
 */
export function spellWithRecast(
  node: Node,
  printChild: (child: Node, key: string) => string,
): string {
  const children: string[] = [];
  const skeleton: Record<string, unknown> = {};
  for (const key of Object.keys(node)) {
    const hollow = (value: unknown): unknown =>
      isNode(value)
        ? { type: 'Identifier', name: `$${children.push(printChild(value, key)) - 1}` }
        : value;
    const value = fieldOf(node, key);
    if (Array.isArray(value)) skeleton[key] = value.map(hollow);
    else if (isNode(value) || typeof value === 'string' || typeof value === 'boolean')
      skeleton[key] = hollow(value);
  }

  const shape = JSON.stringify(skeleton);
  let pieces = shapes.get(shape);
  if (!pieces) {
    pieces = print(skeleton as { type: string }, { wrapColumn: Infinity }).code.split(/\$(\d+)/);
    shapes.set(shape, pieces);
  }
  return pieces.map((piece, index) => (index % 2 ? children[Number(piece)] : piece)).join('');
}
