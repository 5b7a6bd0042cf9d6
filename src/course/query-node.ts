/** The part of tree-sitter's node that a query's `filter` can use. */
export interface QueryNode {
  readonly type: string;
  readonly text: string;
  readonly isNamed: boolean;
  readonly startIndex: number;
  readonly endIndex: number;
  /** Counted from 0, as tree-sitter does. */
  readonly startPosition: { row: number; column: number };
  readonly endPosition: { row: number; column: number };
  readonly parent: QueryNode | null;
  readonly children: readonly QueryNode[];
  readonly namedChildren: readonly QueryNode[];
  readonly childCount: number;
  readonly namedChildCount: number;
  readonly previousNamedSibling: QueryNode | null;
  readonly nextNamedSibling: QueryNode | null;
  child: (index: number) => QueryNode | null;
  namedChild: (index: number) => QueryNode | null;
  childForFieldName: (field: string) => QueryNode | null;
  childrenForFieldName: (field: string) => QueryNode[];
  descendantsOfType: (types: string | readonly string[]) => QueryNode[];
}

/** True keeps the match. */
export type QueryFilter = (node: QueryNode, captures: Record<string, QueryNode>) => boolean;
