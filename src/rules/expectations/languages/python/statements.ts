import type { Term } from '../../tree/terms.ts';
import { application, block, forEach, none, other, pattern, sequence } from '../builders.ts';
import * as common from '../imperative.ts';
import { childrenOfType, field, forTypes, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { assignment, assignTo } from './declarations.ts';
import { callOf } from './expressions.ts';
import { casePatternOf, caughtBy, generatorOf } from './patterns.ts';

export const STATEMENTS: Rules = {
  ...forTypes('module block', (node, read) => block(node, read.all(node.namedChildren))),
  ...forTypes('expression_statement else_clause finally_clause if_clause', common.transparent),
  ...forTypes('with_clause with_item chevron', common.transparent),
  // To name something is not to use it.
  ...forTypes(
    'import_statement import_from_statement future_import_statement global_statement nonlocal_statement type_alias_statement',
    (node) => other(node, []),
  ),
  pass_statement: none,
  break_statement: common.jump('Break'),
  continue_statement: common.jump('Continue'),
  return_statement: common.jump('Return'),
  yield: common.jump('Yield'),
  assignment,
  augmented_assignment: common.assignment,
  named_expression: (node, read) =>
    assignTo(field(node, 'name'), read.field(node, 'value'), node, read),
  as_pattern: (node, read) =>
    assignTo(field(node, 'alias'), read.block(node, node.namedChildren.slice(0, 1)), node, read),
  print_statement: (node, read) => common.print(node, read.all(node.namedChildren)),
  if_statement: (node, read) => conditional(node, node.fields('alternative'), read),
  while_statement: (node, read) => [common.whileLoop(node, read), ...elseOf(node, read)].flat(),
  for_statement: (node, read) => [
    forEach(node, [generatorOf(node, read)], read.field(node, 'body')),
    ...elseOf(node, read),
  ],
  raise_statement(node, read) {
    const [value = none(node), ...cause] = read.all(node.namedChildren);
    // Python 2's `raise ValueError, "why"`
    const [type, ...args] = value.tag === 'MuTuple' ? value.elements : [];
    const raised = type ? application(value.node, type, args) : value;
    return [...cause, { tag: 'Raise', node, value: raised }];
  },
  try_statement(node, read) {
    const catches = childrenOfType(node, 'except_clause').map((clause) => ({
      node: clause,
      pattern: caughtBy(clause, read),
      body: read.block(clause, childrenOfType(clause, 'block')),
    }));
    const body = sequence(node, [read.field(node, 'body'), ...elseOf(node, read)]);
    return common.tryOf(node, body, catches, read.all(childrenOfType(node, 'finally_clause')));
  },
  match_statement: (node, read) => ({
    tag: 'Match',
    node,
    value: read.field(node, 'subject'),
    equations: field(node, 'body').namedChildren.map((clause) => {
      const parts = childrenOfType(clause, 'case_pattern').map((one) => casePatternOf(one, read));
      const [guard, body] = [clause.field('guard'), read.field(clause, 'consequence')];
      return {
        node: clause,
        parameters: parts.length > 1 ? [pattern(clause, 'TuplePattern', '', parts)] : parts,
        body: guard ? [{ condition: read.term(guard), body }] : body,
      };
    }),
  }),
};

export const PYTHON_2_RULES: Rules = {
  identifier: (node, read) =>
    node.text === 'print' && node.parent?.type === 'expression_statement'
      ? common.print(node, [])
      : common.name(node, read),
  // `print(a, b)` prints one tuple.
  call(node, read) {
    const elements = field(node, 'function').text === 'print' ? read.arguments(node) : [];
    if (elements.length < 2) return callOf(node, read);
    return common.print(node, [{ tag: 'MuTuple', node, elements }]);
  },
};

function conditional(node: SyntaxNode, [next, ...rest]: SyntaxNode[], read: Reader): Term {
  return {
    tag: 'If',
    node,
    condition: read.field(node, 'condition'),
    consequent: read.field(node, 'consequence'),
    alternative:
      next?.type === 'elif_clause'
        ? conditional(next, rest, read)
        : read.block(node, next ? [next] : []),
  };
}

/** The `else` of a loop or a `try` may not run. */
function elseOf(node: SyntaxNode, read: Reader): Term[] {
  return childrenOfType(node, 'else_clause').map((clause) => other(clause, [read.term(clause)]));
}
