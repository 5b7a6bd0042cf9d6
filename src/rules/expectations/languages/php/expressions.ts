import type { Operator, Term } from '../../tree/terms.ts';
import { application, other, primitiveCall, reference, send, sequence } from '../builders.ts';
import * as common from '../imperative.ts';
import { childrenOfType, field, forTypes, opaque, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { variableName } from './declarations.ts';

export const EXPRESSIONS: Rules = {
  ...forTypes('integer float', common.number),
  ...forTypes('string encapsed_string', common.string),
  ...forTypes('parenthesized_expression by_ref', common.transparent),
  ...forTypes('name qualified_name', (node) => reference(node, common.lastName(node))),
  ...forTypes('assignment_expression reference_assignment_expression', assignment),
  ...forTypes('member_access_expression nullsafe_member_access_expression', member),
  ...forTypes('scoped_property_access_expression class_constant_access_expression', member),
  ...forTypes('member_call_expression nullsafe_member_call_expression', methodCall),
  scoped_call_expression: methodCall,
  function_call_expression: functionCall,
  array_creation_expression: array,
  boolean: common.boolean,
  null: common.nil,
  binary_expression: common.binary,
  unary_op_expression: common.unary('argument'),
  augmented_assignment_expression: common.assignment,
  update_expression: common.update,
  relative_scope: (node) =>
    node.text === 'parent' ? reference(node, 'parent') : { tag: 'Self', node },
  variable_name: (node) =>
    node.text === '$this' ? { tag: 'Self', node } : reference(node, variableName(node).name),
  argument: (node, read) => read.all(node.namedChildren.slice(-1)),
  subscript_expression: (node, read) => common.element(node, read.all(node.namedChildren)),
  array_element_initializer(node, read) {
    const [key, value] = read.all(node.namedChildren);
    return key && value ? { tag: 'Arrow', node, key, value } : (key ?? []);
  },
  conditional_expression: (node, read) => ({
    tag: 'If',
    node,
    condition: read.field(node, 'condition'),
    consequent: read.field(node, 'body'),
    alternative: read.field(node, 'alternative'),
  }),
  object_creation_expression(node, read) {
    const [type = node] = node.namedChildren;
    const args = read.all(
      childrenOfType(node, 'arguments').flatMap(({ namedChildren }) => namedChildren),
    );
    return { tag: 'New', node, callee: read.term(type), arguments: args };
  },
};

function assignment(node: SyntaxNode, read: Reader): Term {
  const [left, value] = [field(node, 'left'), read.field(node, 'right')];
  if (left.type !== 'list_literal')
    return common.declareOrAssign(node, read.term(left), value, read);
  const part = other(node, [value]);
  const targets = read.all(left.namedChildren);
  return sequence(
    node,
    targets.map((target) => common.declareOrAssign(node, target, part, read)),
  );
}

function array(node: SyntaxNode, read: Reader): Term {
  const elements = read.all(node.namedChildren);
  if (elements.every(({ tag }) => tag !== 'Arrow')) return { tag: 'MuList', node, elements };
  return { tag: 'MuDict', node, body: sequence(node, elements) };
}

function member(node: SyntaxNode, read: Reader): Term | Term[] {
  const [owner, name] = node.namedChildren;
  // In `$bird->$part` the name is worked out as the program runs.
  const isFixed = name?.type === 'name' || node.type === 'scoped_property_access_expression';
  if (!owner || !name || !isFixed) return opaque(node, read);
  return { tag: 'FieldReference', node, receiver: read.term(owner), name: variableName(name).name };
}

function methodCall(node: SyntaxNode, read: Reader): Term {
  const receiver = read.term(node.field('object') ?? field(node, 'scope'));
  return send(node, receiver, field(node, 'name'), read.arguments(node));
}

const PRIMITIVES = new Map<string, Operator>(
  Object.entries({
    count: 'Size',
    strlen: 'Size',
    array_push: 'Push',
    array_map: 'Collect',
    array_filter: 'Select',
    array_reduce: 'Inject',
    abs: 'Absolute',
    ceil: 'Ceil',
    floor: 'Floor',
    round: 'Round',
    max: 'Max',
    min: 'Min',
  } as const),
);

function functionCall(node: SyntaxNode, read: Reader): Term {
  const spelling = field(node, 'function').text;
  const args = read.arguments(node);
  const operator = PRIMITIVES.get(spelling);
  if (operator) return primitiveCall(node, operator, spelling, args);
  const call = application(node, read.field(node, 'function'), args);
  return /^(printf|print_r|var_dump)$/.test(spelling) ? common.print(node, [call]) : call;
}
