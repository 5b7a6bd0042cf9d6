import type { LoopClause, Term } from '../../tree/terms.ts';
import { application, forEach, other, primitiveCall, send } from '../builders.ts';
import * as common from '../imperative.ts';
import { childrenOfType, field, forTypes, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { generatorOf } from './patterns.ts';

export const EXPRESSIONS: Rules = {
  ...forTypes('true false', common.boolean),
  ...forTypes('integer float', common.number),
  ...forTypes('list set', common.list),
  ...forTypes('binary_operator boolean_operator', common.binary),
  ...forTypes('parenthesized_expression', common.statements),
  ...forTypes('interpolation', common.transparent),
  ...forTypes('type_conversion', common.ignored),
  ...forTypes('tuple expression_list pattern_list', (node, read) => ({
    tag: 'MuTuple',
    node,
    elements: read.all(node.namedChildren),
  })),
  ...forTypes(
    'list_comprehension set_comprehension dictionary_comprehension generator_expression',
    comprehension,
  ),
  identifier: common.name,
  none: common.nil,
  call: callOf,
  string(node, read) {
    const code = childrenOfType(node, 'interpolation');
    if (code.length > 0) return other(node, read.all(code));
    // Mulang leaves escapes as they are written.
    return { tag: 'MuString', node, value: childrenOfType(node, 'string_content')[0]?.text ?? '' };
  },
  concatenated_string(node, read) {
    const parts = read.all(node.namedChildren);
    if (!parts.every((part) => part.tag === 'MuString')) return other(node, parts);
    return { tag: 'MuString', node, value: parts.map(({ value }) => value).join('') };
  },
  dictionary: (node, read) => ({ tag: 'MuDict', node, body: read.block(node) }),
  pair: (node, read) => ({
    tag: 'Arrow',
    node,
    key: read.field(node, 'key'),
    value: read.field(node, 'value'),
  }),
  keyword_argument: (node, read) => other(node, [read.field(node, 'value')]),
  attribute: (node, read) => ({
    tag: 'FieldReference',
    node,
    receiver: read.field(node, 'object'),
    name: field(node, 'attribute').text,
  }),
  subscript(node, read) {
    const isSlice = childrenOfType(node, 'slice').length > 0;
    const operands = [read.field(node, 'value'), read.field(node, 'subscript')];
    return isSlice ? primitiveCall(node, 'Slice', '[:]', operands) : common.element(node, operands);
  },
  not_operator: (node, read) => read.operation(node, 'not', [read.field(node, 'argument')]),
  unary_operator(node, read) {
    const operand = read.field(node, 'argument');
    const sign = common.operatorOf(node);
    if (sign !== '-' || operand.tag !== 'MuNumber') return read.operation(node, sign, [operand]);
    return { ...operand, node, value: -operand.value };
  },
  comparison_operator(node, read) {
    const signs = node.fields('operators');
    const operands = node.namedChildren.map((operand) => read.term(operand));
    return operands.reduce((left, right, index) =>
      read.operation(node, signs[index - 1]?.type ?? '', [left, right]),
    );
  },
  conditional_expression(node, read) {
    const part = (index: number): Term =>
      read.block(node, node.namedChildren.slice(index, index + 1));
    return { tag: 'If', node, consequent: part(0), condition: part(1), alternative: part(2) };
  },
};

const ASSERTIONS = new Map([
  ['self.assertEqual', { assertion: 'Equality', arity: 2, negated: false } as const],
  ['self.assertTrue', { assertion: 'Truth', arity: 1, negated: false } as const],
  ['self.assertFalse', { assertion: 'Truth', arity: 1, negated: true } as const],
]);

export function callOf(node: SyntaxNode, read: Reader): Term {
  const callee = field(node, 'function');
  const list = field(node, 'arguments');
  // `sum(x for x in xs)`
  const args = read.all(list.type === 'argument_list' ? list.namedChildren : [list]);
  if (callee.text === 'print') return common.print(node, args);
  if (callee.type !== 'attribute') return application(node, read.term(callee), args);

  const message = field(callee, 'attribute');
  const known = ASSERTIONS.get(callee.text);
  if (known?.arity !== args.length) return send(node, read.field(callee, 'object'), message, args);
  const { assertion, negated } = known;
  return { tag: 'Assert', node, spelling: message.text, assertion, negated, arguments: args };
}

function comprehension(node: SyntaxNode, read: Reader): Term {
  const clauses = childrenOfType(node, 'for_in_clause', 'if_clause').map((clause): LoopClause =>
    clause.type === 'if_clause'
      ? { tag: 'Guard', condition: read.term(clause) }
      : generatorOf(clause, read),
  );
  const body = field(node, 'body');
  return forEach(node, clauses, {
    tag: 'Yield',
    node: body,
    value: read.term(body),
    implicit: true,
  });
}
