import type { Term } from '../../tree/terms.ts';
import { named, other, reference, sequence } from '../builders.ts';
import * as common from '../imperative.ts';
import { field, forTypes, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';

export const EXPRESSIONS: Rules = {
  ...forTypes('integer float', common.number),
  ...forTypes('true false', common.boolean),
  ...forTypes('string bare_string', common.string),
  ...forTypes('constant global_variable super', common.name),
  ...forTypes('array string_array symbol_array right_assignment_list', common.list),
  ...forTypes('simple_symbol hash_key_symbol bare_symbol', (node) => ({
    tag: 'MuSymbol',
    node,
    value: node.text.replace(/^:/, ''),
  })),
  // Without its `@`, so that one expectation serves every language.
  ...forTypes('instance_variable class_variable', (node) => ({
    tag: 'FieldReference',
    node,
    receiver: { tag: 'Self', node },
    name: node.text.replace(/^@+/, ''),
  })),
  self: common.self,
  nil: common.nil,
  binary: common.binary,
  unary: common.unary('operand'),
  element_reference: (node, read) => common.element(node, read.all(node.namedChildren)),
  hash: (node, read) => ({ tag: 'MuDict', node, body: read.block(node) }),
  pair: (node, read) => ({
    tag: 'Arrow',
    node,
    key: read.field(node, 'key'),
    value: read.field(node, 'value'),
  }),
  assignment: (node, read) => assign(node, field(node, 'left'), read.field(node, 'right'), read),
  operator_assignment(node, read) {
    const target = placeOf(field(node, 'left'), read);
    if (target.tag === 'Reference') read.locals.add(target.name);
    const spelling = common.operatorOf(node).slice(0, -1);
    const value = read.operation(node, spelling, [target, read.field(node, 'right')]);
    return common.assign(node, target, value);
  },
};

function assign(node: SyntaxNode, left: SyntaxNode, value: Term, read: Reader): Term {
  if (left.type === 'constant') return { tag: 'Constant', node, ...named(left), value };
  if (!/left_assignment|rest_assignment/.test(left.type)) {
    return common.declareOrAssign(node, placeOf(left, read), value, read);
  }
  const part = other(node, [value]);
  return sequence(
    node,
    left.namedChildren.map((target) => assign(node, target, part, read)),
  );
}

/** Left of `=`, neither `energy` nor `bird.energy` is a call. */
function placeOf(node: SyntaxNode, read: Reader): Term {
  if (node.type === 'identifier') return reference(node, node.text);
  const name = node.field('method')?.text;
  if (name === undefined) return read.term(node);
  return { tag: 'FieldReference', node, receiver: read.field(node, 'receiver'), name };
}
