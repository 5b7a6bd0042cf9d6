import { scopesOf } from './analyse-scopes.ts';
import type { Node, Program } from '../syntax/nodes.ts';
import { pathsOf } from './path-index.ts';
import type { Scope } from './scope.ts';
import { isClass, isFunction, staticName } from '../syntax/shapes.ts';
import { valuesIn, type Values } from './values.ts';

/**
 * The functions that `sum`, `Tree.size` or `exports.sum` names; for a class, its methods too.
 * An outer meaning hides the others, so that a namesake in some other function cannot stand in.
 */
export function functionsNamed(program: Program, dottedName: string): Node[] {
  const names = dottedName.replace(/^(module\.)?exports\./, '').split('.');
  const [first = '', ...members] = names.filter((name) => name !== 'prototype');
  const values = valuesIn(program);
  const { root, all } = scopesOf(program);

  const declaredIn = ({ bindings }: Scope): Values => {
    const binding = bindings.get(first);
    return binding ? values.ofBinding(binding) : [];
  };
  const memberOf = (owners: Values, name: string): Values =>
    values.ownMember([...owners, ...values.instancesOf(owners)], name);

  const meanings = [
    (): Values => [...exportedAs(program, first).flatMap(values.of), ...values.exported(first)],
    (): Values => [...declaredIn(root), ...values.global(first)],
    (): Values => values.anyMember(first),
    (): Values => all.flatMap(declaredIn),
  ];
  for (const meaning of meanings) {
    const found = members.reduce(memberOf, meaning()).flatMap(functionsIn);
    if (found.length > 0) return found;
  }
  return [];
}

function functionsIn(value: Node): Node[] {
  if (!isClass(value)) return isFunction(value) ? [value] : [];
  const members = value.body.body.map((member) =>
    member.type === 'MethodDefinition' || member.type === 'PropertyDefinition'
      ? member.value
      : null,
  );
  return [value, ...members.flatMap((member) => (member && isFunction(member) ? [member] : []))];
}

function exportedAs(program: Program, name: string): Node[] {
  return [...pathsOf(program).keys()].flatMap((node) => {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') return [node.declaration];
    const matches = node.type === 'ExportSpecifier' && staticName(node.exported, false) === name;
    return matches ? [node.local] : [];
  });
}
