import type { Node } from '../../src/syntax/nodes.ts';
import { calls, type NamedFunction } from './helpers.ts';

/** Whether the first statement is an `if` whose branch leaves without calling the helper again. */
export function opensWithBaseCase({ id, node: { body } }: NamedFunction): boolean {
  const first = body?.type === 'BlockStatement' ? body.body[0] : undefined;
  if (first?.type !== 'IfStatement') return false;
  return alwaysLeaves(first.consequent) && !calls(first.consequent, id.name);
}

function alwaysLeaves(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return node.body.some(alwaysLeaves);
    case 'IfStatement':
      return alwaysLeaves(node.consequent) && alwaysLeaves(node.alternate);
    default:
      return false;
  }
}
