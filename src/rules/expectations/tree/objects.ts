import type { Node, NodeOf } from '../../../syntax/nodes.ts';
import { isFunction, staticName, withoutTypes } from '../../../syntax/shapes.ts';
import { block, other, sequence } from './builders.ts';
import { noInitialValue } from './declarations.ts';
import { callableOf } from './functions.ts';
import type { Named, Term } from './terms.ts';
import { translate } from './translate.ts';

type Member = NodeOf<'Property' | 'MethodDefinition' | 'PropertyDefinition' | 'AccessorProperty'>;

export function objectOf(literal: NodeOf<'ObjectExpression'>, named: Named, node: Node): Term {
  const members = literal.properties.map((property) =>
    property.type === 'Property' ? memberOf(property) : translate(property),
  );
  return { tag: 'Object', node, ...named, body: sequence(literal, members) };
}

export function namelessObjectOf(node: NodeOf<'ObjectExpression'>): Term {
  return { tag: 'MuObject', node, body: block(node, node.properties.map(namelessMemberOf)) };
}

function namelessMemberOf(node: Node): Term {
  if (node.type !== 'Property') return translate(node);
  const name = staticName(node.key, node.computed);
  const value = withoutTypes(node.value);
  if (name !== undefined && value.type === 'ObjectExpression') {
    return objectOf(value, { name, nameNode: node.key }, node);
  }
  if (name !== undefined && value.type === 'ArrowFunctionExpression') {
    return { tag: 'Function', node, name, nameNode: node.key, ...callableOf(value) };
  }
  const member = memberOf(node);
  return member.tag === 'Attribute' ? { ...member, tag: 'Variable' } : member;
}

/** A `Method` when it holds a function, and otherwise an `Attribute`. */
export function memberOf(node: Member): Term {
  const name = staticName(node.key, node.computed);
  const value = node.value && withoutTypes(node.value);
  if (name === undefined) {
    return other(node, [node.key, ...(value ? [value] : [])].map(translate), 'JSComputedMember');
  }
  const named = { node, name, nameNode: node.key };
  if (value && isFunction(value)) {
    const kind = 'kind' in node && node.kind !== 'init' ? node.kind : 'method';
    return { tag: 'Method', ...named, kind, ...callableOf(value) };
  }
  return { tag: 'Attribute', ...named, value: value ? translate(value) : noInitialValue(node) };
}
