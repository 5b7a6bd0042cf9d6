import type { Pattern, Term } from '../../tree/terms.ts';
import { forEach, pattern, primitiveCall, sequence } from '../builders.ts';
import * as common from '../imperative.ts';
import type { Translator } from '../language.ts';
import { childrenOfType, field, forTypes, Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { callRules } from './calls.ts';
import { DECLARATIONS, parameterOf } from './declarations.ts';
import { EXPRESSIONS } from './expressions.ts';
import { primitivesOf } from './primitives.ts';
import { refusing } from '../misreadings.ts';

export const translate: Translator = ({ text, parse, language }) => {
  const program = refusing(parse(), text, isStrayKeyword);
  const calls = callRules(primitivesOf(program));
  return Reader.of(language.operators, DECLARATIONS, STATEMENTS, EXPRESSIONS, calls).block(program);
};

const STATEMENTS: Rules = {
  ...forTypes('empty_statement uninterpreted', common.ignored),
  ...forTypes('then else do ensure block_body parenthesized_statements', common.statements),
  ...forTypes('in pattern argument_list interpolation', common.transparent),
  ...forTypes('if elsif conditional', common.conditional),
  ...forTypes('if_modifier unless unless_modifier', conditional),
  ...forTypes('while while_modifier until until_modifier', (node, read) => ({
    tag: 'While',
    node,
    condition: conditionOf(node, read),
    body: read.field(node, 'body'),
  })),
  ...forTypes('begin body_statement', guardedBody),
  return: common.jump('Return'),
  yield: common.jump('Yield'),
  break: common.jump('Break'),
  next: common.jump('Continue'),
  for(node, read) {
    const clause = {
      source: read.field(node, 'value'),
      pattern: parameterOf(field(node, 'pattern'), read),
    };
    for (const { name } of clause.pattern.bindings) read.locals.add(name);
    return forEach(node, [{ tag: 'Generator', ...clause }], read.field(node, 'body'));
  },
  case: (node, read) =>
    common.switchOf(
      node,
      read.field(node, 'value'),
      childrenOfType(node, 'when', 'else').map((branch) => ({
        tests: read.all(branch.fields('pattern').filter(({ type }) => type === 'pattern')),
        body: branch.type === 'else' ? read.term(branch) : read.field(branch, 'body'),
      })),
    ),
  case_match: (node, read) => ({
    tag: 'Match',
    node,
    value: read.field(node, 'value'),
    equations: childrenOfType(node, 'in_clause', 'else').map((clause) => ({
      node: clause,
      parameters: [matchPattern(clause, read)],
      body: clause.type === 'else' ? read.term(clause) : read.field(clause, 'body'),
    })),
  }),
  rescue_modifier(node, read) {
    const body = read.field(node, 'body');
    return common.tryOf(
      node,
      body,
      [{ node, pattern: undefined, body: read.field(node, 'handler') }],
      [],
    );
  },
};

function conditional(node: SyntaxNode, read: Reader): Term {
  return {
    tag: 'If',
    node,
    condition: conditionOf(node, read),
    consequent: read.field(node, node.type === 'unless' ? 'consequence' : 'body'),
    alternative: read.field(node, 'alternative'),
  };
}

/** `unless done` is `if !done`, and `until done` is `while !done`. */
function conditionOf(node: SyntaxNode, read: Reader): Term {
  const condition = read.field(node, 'condition');
  const [keyword] = /^(unless|until)/.exec(node.type) ?? [];
  return keyword ? primitiveCall(node, 'Negation', keyword, [condition]) : condition;
}

/** Any method or block may end in `rescue` and `ensure`. */
function guardedBody(node: SyntaxNode, read: Reader): Term | Term[] {
  const body = read.all(
    node.namedChildren.filter(({ type }) => type !== 'rescue' && type !== 'ensure'),
  );
  const catches = childrenOfType(node, 'rescue').map((clause) => {
    for (const { text } of clause.field('variable')?.namedChildren ?? []) read.locals.add(text);
    const classes = clause.field('exceptions')?.namedChildren ?? [];
    return {
      node: clause,
      pattern: common.caught(clause, classes),
      body: read.field(clause, 'body'),
    };
  });
  const finalizers = read.all(childrenOfType(node, 'ensure'));
  if (catches.length + finalizers.length === 0) return body;
  return common.tryOf(node, sequence(node, body), catches, finalizers);
}

function matchPattern(clause: SyntaxNode, read: Reader): Pattern {
  const written = clause.fields('pattern');
  for (const name of written.flatMap(({ text }) => text.match(/\b[a-z_]\w*/g) ?? [])) {
    read.locals.add(name);
  }
  const terms = read.all([...written, ...clause.fields('guard')]);
  return pattern(clause, written.length > 0 ? 'OtherPattern' : 'WildcardPattern', 'in', [], terms);
}

/** `range.end` and `def end` are no mistakes. */
function isStrayKeyword(node: SyntaxNode): boolean {
  const { type, text, parent } = node;
  const isMember =
    parent?.field('name') === node ||
    (!!parent?.field('receiver') && parent.field('method') === node);
  return type === 'identifier' && /^(end|else|elsif|when|rescue|ensure)$/.test(text) && !isMember;
}
