import type { Operator, Pattern, Term, TermOf, Type } from '../../tree/terms.ts';
import { callable, named, other, variablePattern } from '../builders.ts';
import { classOf, ignored, lastName, transparent } from '../imperative.ts';
import { childrenOfType, field, forTypes, type Reader, type Rule, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { inMulangOrder } from './order.ts';

export const DECLARATIONS: Rules = {
  ...forTypes('package_declaration import_declaration modifiers', ignored),
  ...forTypes('class_body enum_body_declarations static_initializer', transparent),
  ...forTypes('class_declaration record_declaration', classDeclaration),
  ...forTypes('field_declaration constant_declaration', variables('Attribute')),
  // A constructor is no method, so it counts for nothing that is asked of methods.
  ...forTypes('constructor_declaration compact_constructor_declaration', (node, read) =>
    other(node, [read.field(node, 'body')]),
  ),
  program: (node, read) => inMulangOrder(read.all(node.namedChildren)),
  local_variable_declaration: variables('Variable'),
  method_declaration: method,
  interface_declaration: (node, read) => [
    ...genericSignature(node),
    {
      tag: 'Interface',
      node,
      ...named(field(node, 'name')),
      parents: typesListedIn(node, 'extends_interfaces').map(lastName),
      body: read.block(field(node, 'body')),
    },
  ],
  enum_declaration(node, read) {
    const body = field(node, 'body');
    const members = childrenOfType(body, 'enum_constant').map((one) => field(one, 'name').text);
    const values = [...implemented(node), ...read.all(body.namedChildren)];
    return { tag: 'Enumeration', node, ...named(field(node, 'name')), members, values };
  },
  enum_constant: (node, read) => [...read.arguments(node), ...read.all(node.fields('body'))],
};

function classDeclaration(node: SyntaxNode, read: Reader): Term[] {
  const components = node.field('parameters')?.namedChildren ?? [];
  const members = [
    ...implemented(node),
    ...components.flatMap((one) => variable('Attribute', one, declaratorOf(one), read)),
    ...read.all(node.fields('body')),
  ];
  const parent = node.field('superclass')?.namedChildren.at(-1);
  // As in Mulang, a class does not count as using what its superclass uses.
  return [
    ...genericSignature(node),
    { ...classOf(node, parent, inMulangOrder(members)), parent: undefined },
  ];
}

function implemented(node: SyntaxNode): Term[] {
  const types = typesListedIn(node, 'super_interfaces');
  return types.map((type) => ({ tag: 'Implement', node: type, name: lastName(type) }));
}

function typesListedIn(node: SyntaxNode, clause: string): SyntaxNode[] {
  const lists = childrenOfType(node, clause).flatMap(({ namedChildren }) => namedChildren);
  return lists.flatMap(({ namedChildren }) => namedChildren);
}

function variables(tag: 'Variable' | 'Attribute'): Rule {
  return (node, read) => node.fields('declarator').flatMap((one) => variable(tag, node, one, read));
}

function variable(
  tag: 'Variable' | 'Attribute',
  declaration: SyntaxNode,
  node: SyntaxNode,
  read: Reader,
): Term[] {
  const declared = { node, ...named(field(node, 'name')), value: read.field(node, 'value') };
  return [
    signature(node, { result: typeOf(declaration, node) }),
    { tag, ...declared } as TermOf<typeof tag>,
  ];
}

const OPERATOR_METHODS = new Map<string, Operator>([
  ['equals/1', 'Equal'],
  ['hashCode/0', 'Hash'],
]);

function method(node: SyntaxNode, read: Reader): Term[] {
  const name = field(node, 'name');
  const parameters = parametersIn(field(node, 'parameters'));
  const type = signature(node, {
    parameters: parameters.map((one) => typeOf(one, declaratorOf(one))),
    result: typeOf(node),
    constraints: constraintsOf(node),
  });
  if (!node.field('body')) return [type];

  const code = callable(node, parameters.map(parameterOf), read.field(node, 'body'));
  const isStatic = childrenOfType(node, 'modifiers').some(({ text }) => /\bstatic\b/.test(text));
  if (name.text === 'main' && isStatic && parameters.length === 1) {
    return [{ tag: 'EntryPoint', node, ...named(name), body: code.body }];
  }
  const operator = OPERATOR_METHODS.get(`${name.text}/${parameters.length}`);
  if (operator) return [{ tag: 'PrimitiveMethod', node, operator, spelling: name.text, ...code }];
  return [type, { tag: 'Method', node, kind: 'method', ...named(name), ...code }];
}

export function parametersIn(list: SyntaxNode): SyntaxNode[] {
  if (list.type === 'identifier') return [list];
  return list.namedChildren.filter(({ type }) => type !== 'receiver_parameter');
}

export function parameterOf(node: SyntaxNode): Pattern {
  return variablePattern(declaratorOf(node).field('name') ?? node);
}

/** `int... numbers` has its name one level down. */
function declaratorOf(parameter: SyntaxNode): SyntaxNode {
  return childrenOfType(parameter, 'variable_declarator')[0] ?? parameter;
}

/** Without its arguments: that of `List<String> names[]` is `List[]`. */
function typeOf(declaration: SyntaxNode, declarator = declaration): string {
  const type =
    declaration.field('type') ??
    declaration.namedChildren.find((child) => child.type !== 'modifiers');
  const dimensions = declarator.field('dimensions');
  return `${type?.text ?? ''}${dimensions?.text ?? ''}`.replace(/<.*>|\s/gs, '');
}

function constraintsOf(node: SyntaxNode): string[] {
  return node.field('type_parameters')?.namedChildren.map(({ text }) => text) ?? [];
}

function genericSignature(node: SyntaxNode): Term[] {
  const constraints = constraintsOf(node);
  return constraints.length > 0 ? [signature(node, { result: undefined, constraints })] : [];
}

function signature(node: SyntaxNode, type: Type): Term {
  return { tag: 'TypeSignature', node, ...named(field(node, 'name')), type };
}
