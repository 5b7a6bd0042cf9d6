import type { QueryNode } from '../../course/query-node.ts';
import { positionsIn } from '../../syntax/positions.ts';
import type { Row } from './tree-sitter-worker.ts';

type Point = QueryNode['startPosition'];

interface Text {
  slice: (start: number, end: number) => string;
  pointAt: (offset: number) => Point;
}

/** Builds the tree again on this side of the thread. `shift` is where the parsed text starts. */
export function nodesFrom(rows: readonly Row[], whole: string, shift: number): QueryNode[] {
  const positionAt = positionsIn(whole);
  const text: Text = {
    slice: (start, end) => whole.slice(start, end),
    pointAt(offset): Point {
      const { line, column } = positionAt(offset);
      return { row: line - 1, column: column - 1 };
    },
  };
  const nodes: TreeNode[] = [];
  for (const row of rows) nodes.push(new TreeNode(row, nodes[row.parent] ?? null, text, shift));
  return nodes;
}

class TreeNode implements QueryNode {
  readonly type: string;
  readonly isNamed: boolean;
  readonly startIndex: number;
  readonly endIndex: number;
  readonly parent: TreeNode | null;
  readonly children: TreeNode[] = [];
  readonly #field: string | null;
  readonly #text: Text;

  constructor(row: Row, parent: TreeNode | null, text: Text, shift: number) {
    this.type = row.type;
    this.isNamed = row.isNamed;
    this.startIndex = row.start + shift;
    this.endIndex = row.end + shift;
    this.parent = parent;
    this.#field = row.field;
    this.#text = text;
    parent?.children.push(this);
  }

  get text(): string {
    return this.#text.slice(this.startIndex, this.endIndex);
  }

  get startPosition(): Point {
    return this.#text.pointAt(this.startIndex);
  }

  get endPosition(): Point {
    return this.#text.pointAt(this.endIndex);
  }

  get namedChildren(): TreeNode[] {
    return this.children.filter(({ isNamed }) => isNamed);
  }

  get childCount(): number {
    return this.children.length;
  }

  get namedChildCount(): number {
    return this.namedChildren.length;
  }

  get previousNamedSibling(): TreeNode | null {
    const siblings = this.parent?.children ?? [];
    return siblings.slice(0, siblings.indexOf(this)).findLast(({ isNamed }) => isNamed) ?? null;
  }

  get nextNamedSibling(): TreeNode | null {
    const siblings = this.parent?.children ?? [];
    return siblings.slice(siblings.indexOf(this) + 1).find(({ isNamed }) => isNamed) ?? null;
  }

  child(index: number): TreeNode | null {
    return this.children[index] ?? null;
  }

  namedChild(index: number): TreeNode | null {
    return this.namedChildren[index] ?? null;
  }

  childForFieldName(field: string): TreeNode | null {
    return this.childrenForFieldName(field)[0] ?? null;
  }

  childrenForFieldName(field: string): TreeNode[] {
    return this.children.filter((child) => child.#field === field);
  }

  descendantsOfType(types: string | readonly string[]): TreeNode[] {
    const below = this.children.flatMap((child) => child.descendantsOfType(types));
    return [types].flat().includes(this.type) ? [this, ...below] : below;
  }
}
