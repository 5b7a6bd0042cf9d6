import type { Pattern, Term } from '../../tree/terms.ts';
import { other, forEach, none, pattern } from '../builders.ts';
import * as common from '../imperative.ts';
import type { StandIns, Translator } from '../language.ts';
import { childrenOfType, field, forTypes, Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { DECLARATIONS, variableName } from './declarations.ts';
import { EXPRESSIONS } from './expressions.ts';

export const translate: Translator = ({ text, parse, language }) =>
  Reader.of(language.operators, DECLARATIONS, STATEMENTS, EXPRESSIONS).block(
    parse(openingTagFor(text)),
  );

/** Without `<?php`, the grammar would take a sample for HTML and find nothing in it. */
function openingTagFor(text: string): StandIns {
  const start = text.search(/\S/);
  const isTagged = text.charAt(start) === '<' || /^\s*<\?php\b/im.test(text);
  return new Map(start < 0 || isTagged ? [] : [[start, `<?php ${text.charAt(start)}`]]);
}

const STATEMENTS: Rules = {
  ...forTypes('php_tag text empty_statement', common.ignored),
  // A branch that holds only markup is not empty.
  text_interpolation: (node) =>
    />\s*\S[^]*<\?/.test(node.text) && node.parent?.type !== 'program' ? other(node, []) : [],
  ...forTypes('compound_statement colon_block', common.statements),
  ...forTypes('expression_statement sequence_expression finally_clause', common.transparent),
  ...forTypes('while_statement do_statement', common.whileLoop),
  ...forTypes('echo_statement print_intrinsic', (node, read) =>
    common.print(node, read.all(node.namedChildren)),
  ),
  if_statement: (node, read) => branches([node, ...node.fields('alternative')], node, read),
  for_statement: common.forLoop('initialize'),
  return_statement: common.jump('Return'),
  throw_expression: common.jump('Raise'),
  yield_expression: common.jump('Yield'),
  break_statement: common.jump('Break'),
  continue_statement: common.jump('Continue'),
  foreach_statement(node, read) {
    const [collection = node, target = node, ...body] = node.namedChildren;
    const clause = { source: read.term(collection), pattern: loopPattern(target) };
    for (const { name } of clause.pattern.bindings) read.locals.add(name);
    return forEach(node, [{ tag: 'Generator', ...clause }], read.block(node, body));
  },
  switch_statement: (node, read) =>
    common.switchOf(
      node,
      read.field(node, 'condition'),
      field(node, 'body').namedChildren.map((branch) => {
        const tests = read.all(branch.fields('value'));
        return { tests, body: read.block(branch, branch.namedChildren.slice(tests.length)) };
      }),
    ),
  match_expression: (node, read) =>
    common.switchOf(
      node,
      read.field(node, 'condition'),
      field(node, 'body').namedChildren.map((arm) => ({
        tests: read.all(arm.field('conditional_expressions')?.namedChildren ?? []),
        body: read.field(arm, 'return_expression'),
      })),
    ),
  try_statement: (node, read) =>
    common.tryOf(
      node,
      read.field(node, 'body'),
      childrenOfType(node, 'catch_clause').map((clause) => ({
        node: clause,
        pattern: common.caught(clause, field(clause, 'type').namedChildren),
        body: read.field(clause, 'body'),
      })),
      read.all(childrenOfType(node, 'finally_clause')),
    ),
};

/** Each `elseif` is an `If` in the `else` of the one before. */
function branches([node, ...rest]: SyntaxNode[], whole: SyntaxNode, read: Reader): Term {
  if (!node) return none(whole);
  if (node.type === 'else_clause') return read.field(node, 'body');
  return {
    tag: 'If',
    node,
    condition: read.field(node, 'condition'),
    consequent: read.field(node, 'body'),
    alternative: branches(rest, whole, read),
  };
}

/** `$item`, `&$item`, `$key => $item` or `[$x, $y]` */
function loopPattern(node: SyntaxNode): Pattern {
  if (node.type === 'variable_name')
    return pattern(node, 'VariablePattern', variableName(node).name);
  return pattern(node, 'OtherPattern', node.type, node.namedChildren.map(loopPattern));
}
