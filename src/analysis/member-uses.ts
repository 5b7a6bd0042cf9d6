import type { NodeOf } from '../syntax/nodes.ts';
import type { Files } from './files.ts';
import { keyOf } from './value-flow.ts';

export type MemberUse = NodeOf<'MemberExpression' | 'Property'>;

export function memberUsesIn(program: Files): Map<string, MemberUse[]> {
  const uses = new Map<string, MemberUse[]>();
  for (const { node, parent } of program.paths) {
    const isUse =
      node.type === 'MemberExpression' ||
      (node.type === 'Property' && parent?.node.type === 'ObjectPattern');
    const name = isUse ? keyOf(node, program) : undefined;
    if (isUse && name !== undefined && !uses.get(name)?.push(node)) uses.set(name, [node]);
  }
  return uses;
}
