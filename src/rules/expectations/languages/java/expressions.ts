import type { Term } from '../../tree/terms.ts';
import { callable, other, pattern, primitiveCall, reference, send } from '../builders.ts';
import * as common from '../imperative.ts';
import { childrenOfType, field, forTypes, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { parameterOf, parametersIn } from './declarations.ts';

export const EXPRESSIONS: Rules = {
  ...forTypes('identifier super', common.name),
  ...forTypes('true false', common.boolean),
  ...forTypes('decimal_integer_literal hex_integer_literal octal_integer_literal', common.number),
  ...forTypes('binary_integer_literal decimal_floating_point_literal', common.number),
  this: common.self,
  null_literal: common.nil,
  character_literal: common.character,
  string_literal: common.string,
  array_initializer: common.list,
  parenthesized_expression: common.transparent,
  ternary_expression: common.conditional,
  binary_expression: common.binary,
  assignment_expression: common.assignment,
  update_expression: common.update,
  method_invocation: invocation,
  method_reference: methodReference,
  unary_expression: negation,
  array_access: (node, read) => common.element(node, read.all(node.namedChildren)),
  field_access: (node, read) => ({
    tag: 'FieldReference',
    node,
    receiver: read.field(node, 'object'),
    name: field(node, 'field').text,
  }),
  instanceof_expression(node, read) {
    const types = node.fields('right').map((type) => reference(type, common.lastName(type)));
    return read.operation(node, 'instanceof', [read.field(node, 'left'), ...types]);
  },
  explicit_constructor_invocation: (node, read) =>
    other(node, [read.field(node, 'constructor'), ...read.arguments(node)]),
  object_creation_expression(node, read) {
    const created = common.instantiation(node, field(node, 'type'), read.arguments(node));
    const members = read.all(childrenOfType(node, 'class_body'));
    return members.length > 0 ? other(node, [created, ...members]) : created;
  },
  lambda_expression(node, read) {
    const parameters = parametersIn(field(node, 'parameters')).map(parameterOf);
    return { tag: 'Lambda', node, ...callable(node, parameters, read.field(node, 'body')) };
  },
};

/** Java spells `NotEqual` as `!a.equals(b)`. */
function negation(node: SyntaxNode, read: Reader): Term | Term[] {
  const operand = field(node, 'operand');
  const isEquals = operand.type === 'method_invocation' && field(operand, 'name').text === 'equals';
  if (!isEquals || common.operatorOf(node) !== '!') return common.unary('operand')(node, read);
  const operands = [read.field(operand, 'object'), ...read.arguments(operand)];
  return primitiveCall(node, 'NotEqual', 'equals', operands);
}

const ASSERTIONS = new Map<string, 'Equality' | 'Truth'>([
  ['assertEquals/2', 'Equality'],
  ['assertTrue/1', 'Truth'],
  ['assertFalse/1', 'Truth'],
]);

function invocation(node: SyntaxNode, read: Reader): Term {
  const [object, name] = [node.field('object'), field(node, 'name')];
  const receiver: Term = object ? read.term(object) : { tag: 'Self', node };
  const args = read.arguments(node);
  const spelling = name.text;
  if (object?.text === 'System.out' && /^print(ln|f)?$/.test(spelling)) {
    return common.print(node, args);
  }
  if (spelling === 'equals' && args.length === 1) {
    return primitiveCall(node, 'Equal', spelling, [receiver, ...args]);
  }
  const assertion = ASSERTIONS.get(`${spelling}/${args.length}`);
  if (!assertion) return send(node, receiver, name, args);
  const negated = spelling === 'assertFalse';
  return { tag: 'Assert', node, spelling, assertion, arguments: args, negated };
}

/** `Bird::fly` is `it -> it.fly()`. */
function methodReference(node: SyntaxNode, read: Reader): Term {
  const [owner = node, ...rest] = node.namedChildren;
  const [name] = rest.filter(({ type }) => type === 'identifier');
  const it = reference(node, 'it');
  const body = name ? send(node, it, name, []) : common.instantiation(node, owner, [it]);
  const parameters = [pattern(node, 'VariablePattern', 'it', [], name ? read.all([owner]) : [])];
  return { tag: 'Lambda', node, ...callable(node, parameters, body) };
}
