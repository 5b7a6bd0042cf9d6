import { memberName } from '../../analysis/definitions.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import { walk } from '../../syntax/walk.ts';

/** All that a file does with the properties of one name, on whichever object. */
export interface Member {
  mentions: NodeOf<'MemberExpression'>[];
  values: Node[];
}

export function membersIn(program: Node): ReadonlyMap<string, Member> {
  const members = new Map<string, Member>();
  const named = (name = ''): Member => {
    const member = members.get(name) ?? { mentions: [], values: [] };
    members.set(name, member);
    return member;
  };
  walk(program, (node, parent) => {
    if (node.type === 'MemberExpression' && !node.computed) {
      const { mentions, values } = named(memberName(node));
      mentions.push(node);
      if (parent?.type === 'AssignmentExpression' && parent.left === node)
        values.push(parent.right);
    } else if ('key' in node && 'value' in node && node.value && parent?.type !== 'ObjectPattern') {
      named(staticName(node.key, node.computed)).values.push(node.value);
    }
  });
  return members;
}
