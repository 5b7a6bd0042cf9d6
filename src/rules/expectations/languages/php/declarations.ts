import type { Callable, Named, Term } from '../../tree/terms.ts';
import { callable, named, none, pattern } from '../builders.ts';
import * as common from '../imperative.ts';
import { childrenOfType, field, forTypes, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';

export const DECLARATIONS: Rules = {
  ...forTypes('namespace_use_declaration declare_directive', common.ignored),
  ...forTypes('declaration_list enum_declaration_list declare_statement', common.transparent),
  ...forTypes('class_declaration anonymous_class', classDeclaration),
  namespace_definition: (node, read) => read.all(node.fields('body')),
  function_definition: (node, read) =>
    common.subroutine(node, named(field(node, 'name')), codeOf(node, read, [])),
  ...forTypes('anonymous_function arrow_function', (node, read) => ({
    tag: 'Lambda',
    node,
    ...codeOf(node, read, read.locals),
  })),
  method_declaration: method,
  interface_declaration: (node, read) => ({
    tag: 'Interface',
    node,
    ...named(field(node, 'name')),
    parents: namesIn(node, 'base_clause').map(common.lastName),
    body: read.field(node, 'body'),
  }),
  trait_declaration: (node, read) => ({
    tag: 'Object',
    node,
    ...named(field(node, 'name')),
    body: read.field(node, 'body'),
  }),
  use_declaration: (node) =>
    childrenOfType(node, 'name', 'qualified_name').map((trait) => ({
      tag: 'Include',
      node: trait,
      name: common.lastName(trait),
    })),
  enum_declaration(node, read) {
    const body = field(node, 'body');
    const members = childrenOfType(body, 'enum_case').map((one) => field(one, 'name').text);
    const values = read.all([body]);
    return { tag: 'Enumeration', node, ...named(field(node, 'name')), members, values };
  },
  enum_case: (node, read) => read.all(node.fields('value')),
  property_declaration: (node, read) =>
    read.all(childrenOfType(node, 'property_element', 'property_hook_list')),
  property_element: (node, read) => ({
    tag: 'Attribute',
    node,
    ...variableName(field(node, 'name')),
    value: read.field(node, 'default_value'),
  }),
  const_declaration: (node, read) =>
    childrenOfType(node, 'const_element').map((element) => {
      const [name = element, ...value] = element.namedChildren;
      return { tag: 'Constant', node: element, ...named(name), value: read.block(element, value) };
    }),
  static_variable_declaration: (node, read) =>
    common.declareOrAssign(node, read.field(node, 'name'), read.field(node, 'value'), read),
  global_declaration(node, read) {
    for (const variable of node.namedChildren) read.locals.add(variableName(variable).name);
    return [];
  },
};

/** Without its `$`, so that one expectation serves every language. */
export function variableName(nameNode: SyntaxNode): Named {
  return { name: nameNode.text.replace(/^[&\s]*\$/, ''), nameNode };
}

function classDeclaration(node: SyntaxNode, read: Reader): Term {
  const members = [
    ...namesIn(node, 'class_interface_clause').map((type): Term => ({
      tag: 'Implement',
      node: type,
      name: common.lastName(type),
    })),
    ...read.all([...childrenOfType(node, 'arguments'), field(node, 'body')]),
  ];
  const [parent] = namesIn(node, 'base_clause');
  return common.classOf(node, parent, [...members, ...common.implicitAttributes(members)]);
}

function namesIn(node: SyntaxNode, clause: string): SyntaxNode[] {
  return childrenOfType(node, clause).flatMap(({ namedChildren }) => namedChildren);
}

function method(node: SyntaxNode, read: Reader): Term[] {
  const name = named(field(node, 'name'));
  const list = field(node, 'parameters');
  if (!node.field('body')) {
    const parameters = list.namedChildren.map((one) => one.field('type')?.text ?? 'mixed');
    const result = node.field('return_type')?.text ?? 'mixed';
    return [{ tag: 'TypeSignature', node, ...name, type: { parameters, result } }];
  }
  const promoted = childrenOfType(list, 'property_promotion_parameter').map((one): Term => ({
    tag: 'Attribute',
    node: one,
    ...variableName(field(one, 'name')),
    value: none(one),
  }));
  const kind = name.name === '__construct' ? 'constructor' : 'method';
  return [...promoted, { tag: 'Method', node, kind, ...name, ...codeOf(node, read, []) }];
}

function codeOf(node: SyntaxNode, read: Reader, outer: Iterable<string>): Callable {
  const parameters = field(node, 'parameters').namedChildren.map((parameter) => {
    const { name, nameNode } = variableName(field(parameter, 'name'));
    const defaults = read.all(parameter.fields('default_value'));
    return pattern(nameNode, 'VariablePattern', name, [], defaults);
  });
  const inner = read.within([...outer, ...parameters.flatMap(({ name }) => name ?? [])]);
  return callable(node, parameters, inner.field(node, 'body'));
}
