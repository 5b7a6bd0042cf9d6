import type { Term } from '../../tree/terms.ts';
import { application } from '../builders.ts';
import * as common from '../imperative.ts';
import type { Translator } from '../language.ts';
import { field, forTypes, Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { DECLARATIONS } from './declarations.ts';
import { isMisplacedInC, refusing } from '../misreadings.ts';

export const translate: Translator = ({ text, parse, language }) =>
  Reader.of(language.operators, DECLARATIONS, STATEMENTS, EXPRESSIONS).term(
    refusing(parse(), text, isMisplacedInC),
  );

const STATEMENTS: Rules = {
  ...forTypes('expression_statement else_clause', common.transparent),
  ...forTypes('while_statement do_statement', common.whileLoop),
  compound_statement: common.statements,
  if_statement: common.conditional,
  for_statement: common.forLoop('initializer'),
  return_statement: common.jump('Return'),
  break_statement: common.jump('Break'),
  continue_statement: common.jump('Continue'),
  switch_statement: (node, read) =>
    common.switchOf(
      node,
      read.field(node, 'condition'),
      field(node, 'body').namedChildren.map((branch) => {
        if (branch.type !== 'case_statement') return { tests: [], body: read.term(branch) };
        const tests = read.all(branch.fields('value'));
        return { tests, body: read.block(branch, branch.namedChildren.slice(tests.length)) };
      }),
    ),
};

const EXPRESSIONS: Rules = {
  ...forTypes('identifier null', common.name),
  ...forTypes('true false', common.boolean),
  number_literal: common.number,
  char_literal: common.character,
  string_literal: common.string,
  initializer_list: common.list,
  parenthesized_expression: common.transparent,
  comma_expression: common.statements,
  conditional_expression: common.conditional,
  binary_expression: common.binary,
  unary_expression: common.unary('argument'),
  assignment_expression: common.assignment,
  update_expression: common.update,
  call_expression: call,
  subscript_expression: (node, read) => common.element(node, read.all(node.namedChildren)),
  field_expression: (node, read) => ({
    tag: 'FieldReference',
    node,
    receiver: read.field(node, 'argument'),
    name: field(node, 'field').text,
  }),
};

/** To print is also to call a function like any other. */
function call(node: SyntaxNode, read: Reader): Term {
  const called = application(node, read.field(node, 'function'), read.arguments(node));
  const prints = /^(printf|puts|putchar)$/.test(field(node, 'function').text);
  return prints ? common.print(node, [called]) : called;
}
