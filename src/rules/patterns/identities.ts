import type { Node } from '../../syntax/nodes.ts';
import { formOf, itemsAt, statementsIn, unwrapped, type Strictness } from './normal-form.ts';

/** Returns a function that gives equal texts for lists of nodes that are alike. */
export function identities(strictness: Strictness): (nodes: readonly Node[]) => string {
  const byDescription = new Map<string, number>();
  const byNode = new Map<Node, number>();

  function numberOf(node: Node): number {
    let number = byNode.get(node);
    if (number === undefined) {
      const description = describe(unwrapped(node));
      number = byDescription.get(description) ?? byDescription.size;
      byDescription.set(description, number);
      byNode.set(node, number);
    }
    return number;
  }

  function describe(node: Node): string {
    // A variable is the same one where it is declared with a type and where it is used.
    if (node.type === 'Identifier') return node.name;
    const form = formOf(node, strictness);
    const parts = [...form.parts.keys()].map((key) => [
      key,
      itemsAt(node, key, form).map(numberOf),
    ]);
    return JSON.stringify([form.kind, [...form.traits].sort(), parts.sort()]);
  }

  return (nodes) =>
    nodes
      .flatMap((node) => (node.type === 'BlockStatement' ? statementsIn(node) : node))
      .map(numberOf)
      .join();
}
