import { termsIn, type Term } from '../../tree/terms.ts';
import { forEach, named, other, sequence, variablePattern } from '../builders.ts';
import * as common from '../imperative.ts';
import type { Translator } from '../language.ts';
import { childrenOfType, field, forTypes, Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { DECLARATIONS } from './declarations.ts';
import { EXPRESSIONS } from './expressions.ts';
import { isMisplacedInC, refusing } from '../misreadings.ts';

export const translate: Translator = ({ text, parse, language }) => {
  const root = refusing(parse(), text, isMisplaced);
  const tree = Reader.of(language.operators, DECLARATIONS, STATEMENTS, EXPRESSIONS).term(root);
  // To Mulang, each of Java's operators is a message to its first operand.
  for (const term of termsIn(tree)) {
    if (term.tag === 'Application' && term.callee.tag === 'Primitive') term.isSent = true;
  }
  return tree;
};

const STATEMENTS: Rules = {
  ...forTypes('block constructor_body', common.statements),
  ...forTypes('expression_statement finally_clause resource_specification', common.transparent),
  ...forTypes('while_statement do_statement', common.whileLoop),
  ...forTypes('try_statement try_with_resources_statement', tryStatement),
  if_statement: common.conditional,
  for_statement: common.forLoop('init'),
  return_statement: common.jump('Return'),
  throw_statement: common.jump('Raise'),
  break_statement: (node) => ({ tag: 'Break', node }),
  continue_statement: (node) => ({ tag: 'Continue', node }),
  labeled_statement: (node, read) => read.all(node.namedChildren.slice(1)),
  enhanced_for_statement(node, read) {
    const pattern = variablePattern(field(node, 'name'));
    const source = read.field(node, 'value');
    return forEach(node, [{ tag: 'Generator', pattern, source }], read.field(node, 'body'));
  },
  switch_expression: (node, read) =>
    common.switchOf(
      node,
      read.field(node, 'condition'),
      field(node, 'body').namedChildren.map((branch) => {
        const labels = childrenOfType(branch, 'switch_label');
        return {
          tests: read.all(labels.flatMap(({ namedChildren }) => namedChildren)),
          body: read.block(branch, branch.namedChildren.slice(labels.length)),
        };
      }),
    ),
  resource(node, read) {
    const name = node.field('name');
    if (!name) return other(node, read.all(node.namedChildren));
    return { tag: 'Variable', node, ...named(name), value: read.field(node, 'value') };
  },
};

function tryStatement(node: SyntaxNode, read: Reader): Term {
  const body = sequence(node, read.all([...node.fields('resources'), field(node, 'body')]));
  const catches = childrenOfType(node, 'catch_clause').map((clause) => {
    const classes = childrenOfType(clause, 'catch_formal_parameter')
      .flatMap((parameter) => childrenOfType(parameter, 'catch_type'))
      .flatMap(({ namedChildren }) => namedChildren);
    return {
      node: clause,
      pattern: common.caught(clause, classes),
      body: read.field(clause, 'body'),
    };
  });
  return common.tryOf(node, body, catches, read.all(childrenOfType(node, 'finally_clause')));
}

function isMisplaced(node: SyntaxNode): boolean {
  const { type, text, parent, namedChildren } = node;
  switch (type) {
    case 'character_literal':
      return !/^'(\\.+|.)'$/su.test(text);
    case 'string_literal':
      return !text.startsWith('"""') && text.includes('\n');
    case 'constructor_declaration':
      return (
        parent?.type === 'class_body' &&
        parent.parent?.field('name')?.text !== node.field('name')?.text
      );
    case 'expression_statement':
      return (
        !parent?.parent ||
        (parent.type === 'block' && namedChildren[0]?.type === 'binary_expression')
      );
    default:
      return (
        isMisplacedInC(node) || (type === 'identifier' && /^(class|new|static|public)$/.test(text))
      );
  }
}
