import type { Node, NodeOf } from '../../../syntax/nodes.ts';
import { staticName, withoutTypes } from '../../../syntax/shapes.ts';
import { fieldOf, isNode } from '../../../syntax/walk.ts';
import { other, sequence } from './builders.ts';
import { noInitialValue } from './declarations.ts';
import { memberOf } from './objects.ts';
import { isDeclaration, termsIn, type Named, type Term, type TermOf } from './terms.ts';
import { translate, translateAll } from './translate.ts';
import { isOnlyType } from './types.ts';
import type { Origin } from './origin.ts';

type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;

export function classOf(node: ClassNode, named = ownName(node)): Term {
  const members = node.body.body.filter((member) => !isOnlyType(member)).flatMap(classMemberOf);
  const implemented = (node.implements ?? []).flatMap((type): Term[] => {
    const name = writtenName(type);
    return name === undefined ? [] : [{ tag: 'Implement', node: type, name }];
  });
  return {
    tag: 'Class',
    node,
    ...named,
    superclass: node.superClass ? writtenName(node.superClass) : undefined,
    parent: node.superClass ? translate(node.superClass) : undefined,
    body: sequence(node.body, [
      ...(node.decorators ?? []).map(translate),
      ...implemented,
      ...members,
      ...implicitAttributes(members),
    ]),
  };
}

function ownName(node: ClassNode): Named {
  const { id } = node;
  return id?.type === 'Identifier'
    ? { name: id.name, nameNode: id }
    : { name: 'anonymous', nameNode: node };
}

/** `B` in `extends B`, `extends a.B` and `implements B<T>`. */
export function writtenName(written: Node): string | undefined {
  const node = withoutTypes(written);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MemberExpression') return staticName(node.property, node.computed);
  if (node.type === 'TSQualifiedName') return node.right.name;
  if (node.type !== 'TSExpressionWithTypeArguments') return undefined;
  const type = fieldOf(node, 'expression');
  return isNode(type) ? writtenName(type) : undefined;
}

function classMemberOf(node: Node): Term[] {
  switch (node.type) {
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return [...(node.decorators ?? []).map(translate), memberOf(node)];
    case 'StaticBlock':
      return [other(node, [translateAll(node, node.body)])];
    default:
      return [translate(node)];
  }
}

/** Most JavaScript classes declare their attributes by giving them a value in the constructor. */
function implicitAttributes(members: readonly Term[]): Term[] {
  const constructor = members.find(
    (member): member is TermOf<'Method'> =>
      member.tag === 'Method' && member.kind === 'constructor',
  );
  if (!constructor) return [];
  const taken = new Set(members.filter(isDeclaration).map(({ name }) => name));
  const attributes: Term[] = [];
  const declare = (node: Origin, name: string, value: Term): void => {
    if (taken.has(name)) return;
    taken.add(name);
    attributes.push({ tag: 'Attribute', node, name, nameNode: node, value, implicit: true });
  };
  for (const { node, name } of constructor.parameters) {
    if (node.type === 'TSParameterProperty' && name) declare(node, name, noInitialValue(node));
  }
  for (const term of termsIn(constructor.body, (inner) => !hasOwnThis(inner))) {
    if (term.tag === 'FieldAssignment' && term.receiver.tag === 'Self') {
      declare(term.node, term.name, term.value);
    }
  }
  return attributes;
}

function hasOwnThis(term: Term): boolean {
  if (term.tag === 'Class') return true;
  return 'functionNode' in term && term.functionNode.type !== 'ArrowFunctionExpression';
}
