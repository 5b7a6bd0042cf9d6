import type { Node } from '../syntax/nodes.ts';
import type { Files } from './files.ts';
import { assignmentIn, keyOf } from './value-flow.ts';

const PUTS_IN = /^(add|push|set|unshift)$/;
export const TAKES_OUT = /^(at|find|findLast|get|pop|shift)$/;

/** The expressions whose values a map, set or array is made with, or is given under this name. */
export function storedIn(collection: Node, program: Files): Node[] {
  const binding = collection.type === 'Identifier' ? program.bindingOf(collection) : undefined;
  if (!binding) return itemsOf(collection);
  const first = binding.declarations.flatMap(({ node }) => assignmentIn(node)?.value ?? []);
  const added = binding.references.flatMap(({ identifier }) => {
    const { parent: method } = program.pathOf(identifier) ?? {};
    const call = method?.key === 'callee' ? method.parent?.node : undefined;
    const name = method?.node.type === 'MemberExpression' ? keyOf(method.node, program) : undefined;
    return call?.type === 'CallExpression' && PUTS_IN.test(name ?? '') ? call.arguments : [];
  });
  return [...first.flatMap(itemsOf), ...added];
}

/** `f` and `g` in `new Map([['a', f], ['b', g]])`, among others. */
function itemsOf(node: Node): Node[] {
  const items =
    node.type === 'NewExpression'
      ? node.arguments
      : node.type === 'ArrayExpression'
        ? node.elements.filter((item) => item !== null)
        : [];
  return items.flatMap((item) => [item, ...itemsOf(item)]);
}
