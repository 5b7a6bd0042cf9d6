/** A plain copy of a tree-sitter node. Comments and line continuations are left out of the tree. */
export interface SyntaxNode {
  readonly type: string;
  readonly text: string;
  /** Offsets in the text of the file. */
  readonly start: number;
  readonly end: number;
  readonly parent: SyntaxNode | undefined;
  /** With keywords and punctuation, whose `type` is their text. */
  readonly children: readonly SyntaxNode[];
  readonly namedChildren: readonly SyntaxNode[];
  /** The first child that the grammar gives this field name. */
  field: (name: string) => SyntaxNode | undefined;
  fields: (name: string) => SyntaxNode[];
}
