import type { Node } from '../../syntax/nodes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { isNew } from '../tree/edit.ts';

/** About the width of an operator, or of a comma and a bracket. */
const PUNCTUATION = 2.5;

const RENAMED_WIDTH = 9;

/** Roughly how many characters a node will take. One that spans lines comes out wide. */
export function widthOf(node: Node): number {
  // A helper's copy of a parameter will be called something like `remaining`.
  if (node.variable?.role === 'parameter' && node.variable.binding?.kind === 'parameter')
    return RENAMED_WIDTH;
  const original = node.copyOf?.node;
  if (!original && !isNew(node)) return node.end - node.start;
  if (node.type === 'Identifier') return node.name.length;
  if (node.type === 'Literal') return node.raw.length;

  let width = original ? original.end - original.start : 0;
  forEachChild(node, (child) => (width += widthOf(child) + (original ? 0 : PUNCTUATION)));
  if (original) forEachChild(original, (child) => (width -= widthOf(child)));
  return width;
}
