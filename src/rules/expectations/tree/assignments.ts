import type { Node, NodeOf } from '../../../syntax/nodes.ts';
import { withoutTypes } from '../../../syntax/shapes.ts';
import { other, reference, sequence } from './builders.ts';
import { accessOf, read, write } from './members.ts';
import { operation } from './operators.ts';
import { destructure } from './patterns.ts';
import type { Term } from './terms.ts';
import { translate } from './translate.ts';

export function assignmentOf(node: NodeOf<'AssignmentExpression'>): Term {
  const { left, operator } = node;
  const value = translate(node.right);
  if (left.type === 'ArrayPattern' || left.type === 'ObjectPattern') {
    return sequence(
      node,
      destructure(left, value, (target, part) => assign(node, target, () => part)),
    );
  }
  return assign(node, left, (current) =>
    operator === '=' ? value : operation(node, operator.slice(0, -1), current, value),
  );
}

export function updateOf(node: NodeOf<'UpdateExpression'>): Term {
  return assign(node, node.argument, (current) =>
    operation(node, node.operator.charAt(0), current, { tag: 'MuNumber', node, value: 1 }),
  );
}

function assign(node: Node, written: Node, valueFrom: (current: Term) => Term): Term {
  const target = withoutTypes(written);
  if (target.type === 'Identifier') {
    const { name } = target;
    return { tag: 'Assignment', node, name, value: valueFrom(reference(target, name)) };
  }
  if (target.type === 'MemberExpression') {
    const access = accessOf(target);
    return write(node, access, valueFrom(read(access)));
  }
  const current = translate(target);
  return other(node, [current, valueFrom(current)]);
}
