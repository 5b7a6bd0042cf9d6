import type { Node } from '../../syntax/nodes.ts';

/** The parser's nodes that a node of the view stands for. A symbol, so that no walk follows it. */
export const ORIGINS = Symbol('origins');

/** A copy of a node for selectors to read. It is free to change, as the parser's own is not. */
export interface ViewNode {
  [ORIGINS]: Node[];
  [field: string]: unknown;
  type: string;
}

/** Keeps a field readable under a name that is no longer its own, and not as a second child. */
export function keepAlias(node: ViewNode, field: string, value: unknown): void {
  Object.defineProperty(node, field, { value, enumerable: false });
}

export function renameField(node: ViewNode, from: string, to: string): void {
  if (node[from] === undefined) return;
  node[to] = node[from];
  keepAlias(node, from, node[from]);
}

export function childAt(node: ViewNode, field: string): ViewNode | undefined {
  return (node[field] ?? undefined) as ViewNode | undefined;
}

export function childrenAt(node: ViewNode, field: string): ViewNode[] {
  return (node[field] ?? []) as ViewNode[];
}
