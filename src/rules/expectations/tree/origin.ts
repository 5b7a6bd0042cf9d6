import { isNodeType } from '../../../syntax/node-types.ts';
import type { Node, Span } from '../../../syntax/nodes.ts';

/** Where a term is written: a node of ESTree, or of another language's parser. */
export interface Origin extends Span {
  type: string;
}

/** No other parser may name its nodes as ESTree does. */
export function estreeOf(origin: Origin): Node | undefined {
  return isNodeType(origin.type) ? (origin as Node) : undefined;
}
