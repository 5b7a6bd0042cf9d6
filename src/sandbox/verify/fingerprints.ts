import type { Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { isNode } from '../../syntax/walk.ts';

const LAYOUT = new Set(['start', 'end', 'loc', 'range', 'extra', 'raw']);

/** Numbers trees so that two get the same number if they differ only in layout and comments. */
export class Fingerprints {
  private readonly numbers = new Map<string, number>();
  private readonly whole = new Map<Node, number>();
  private readonly shallow = new Map<Node, number>();

  readonly of = (node: Node): number => this.number(node, this.whole, this.of);

  /** Leaves out the functions inside the node. */
  readonly ofOwnCode = (node: Node): number =>
    this.number(node, this.shallow, (child) => {
      if (child.type === 'FunctionDeclaration') return undefined;
      return isFunction(child) ? -1 : this.ofOwnCode(child);
    });

  private number(
    node: Node,
    known: Map<Node, number>,
    ofChild: (child: Node) => number | undefined,
  ): number {
    let number = known.get(node);
    if (number !== undefined) return number;
    const describe = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(describe).filter((item) => item !== undefined);
      if (isNode(value)) return ofChild(value);
      return typeof value === 'bigint' ? `${value}` : value;
    };
    const fields = Object.entries(node).filter(([key]) => !LAYOUT.has(key));
    const text = JSON.stringify(fields.map(([key, value]) => [key, describe(value)]));
    number = this.numbers.get(text) ?? this.numbers.size;
    this.numbers.set(text, number);
    known.set(node, number);
    return number;
  }
}
