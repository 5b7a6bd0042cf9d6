import type { Node, NodeOf } from '../../../syntax/nodes.ts';
import { staticName } from '../../../syntax/shapes.ts';
import { primitiveCall } from './builders.ts';
import type { Term } from './terms.ts';
import { translate } from './translate.ts';

/** The parts of `o.x` or `o[k]`, translated once however often they are read and written. */
export type Access = { node: Node; receiver: Term } & ({ name: string } | { key: Term });

export function accessOf(node: NodeOf<'MemberExpression'>): Access {
  const receiver = translate(node.object);
  const name = node.computed ? undefined : staticName(node.property, false);
  return name === undefined
    ? { node, receiver, key: translate(node.property) }
    : { node, receiver, name };
}

export function read(access: Access): Term {
  const { node, receiver } = access;
  if ('key' in access) return primitiveCall(node, 'GetAt', '[]', [receiver, access.key]);
  return access.name === 'length'
    ? primitiveCall(node, 'Size', 'length', [receiver])
    : { tag: 'FieldReference', node, receiver, name: access.name };
}

export function write(node: Node, access: Access, value: Term): Term {
  const { receiver } = access;
  return 'key' in access
    ? primitiveCall(node, 'SetAt', '[]=', [receiver, access.key, value])
    : { tag: 'FieldAssignment', node, receiver, name: access.name, value };
}
