import type { NodeOf } from '../syntax/nodes.ts';
import type { Files } from './files.ts';
import { keyOf } from './value-flow.ts';
import { append } from '../syntax/groups.ts';

export type MemberUse = NodeOf<'MemberExpression' | 'Property'>;

export function memberUsesIn(program: Files): Map<string, MemberUse[]> {
  const uses = new Map<string, MemberUse[]>();
  for (const { node, parent } of program.paths) {
    const isUse =
      node.type === 'MemberExpression' ||
      (node.type === 'Property' && parent?.node.type === 'ObjectPattern');
    const name = isUse ? keyOf(node, program) : undefined;
    if (isUse && name !== undefined) append(uses, name, node);
  }
  return uses;
}
