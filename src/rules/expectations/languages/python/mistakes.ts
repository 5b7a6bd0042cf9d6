/** What the grammar accepts, and Python does not. */
import type { SyntaxNode } from '../syntax-node.ts';
import type { Mistake } from './layout.ts';

/** By the type of node. It gives a message if the node is wrong. */
type Checks = ReadonlyMap<string, (node: SyntaxNode) => string | false | undefined>;

export function mistakeIn(node: SyntaxNode, isOld: boolean): Mistake | undefined {
  const message = CHECKS.get(node.type)?.(node) ?? (!isOld && PYTHON_3.get(node.type)?.(node));
  if (message) return { node: node.type === 'block' ? (node.parent ?? node) : node, message };
  for (const child of node.children) {
    const mistake = mistakeIn(child, isOld);
    if (mistake) return mistake;
  }
  return undefined;
}

const KEYWORDS = new Set(
  `and as assert break class continue def del elif else except finally for from global if import
  in is lambda not or pass raise return try while with yield`.split(/\s+/),
);
const MAY_HOLD_AS = /^(with_item|except_clause|case_pattern|parenthesized_expression|tuple)$/;
const MAY_NOT_HOLD_WALRUS = /^(expression_statement|assignment|return_statement)$/;
const MAY_NOT_HOLD_STAR = /^(keyword_argument|if_statement|while_statement|pair)$/;
const TARGET = /^(identifier|attribute|subscript|tuple_pattern)$/;

const CHECKS: Checks = new Map(
  Object.entries({
    block: ({ namedChildren }) => namedChildren.length === 0 && 'This needs an indented block.',
    identifier: ({ text }) =>
      text === '' ? 'A name is missing here.' : KEYWORDS.has(text) && `\`${text}\` cannot be here.`,
    string: ({ text }) =>
      /^[rbu]*(['"])(?!\1\1)/i.test(text) &&
      /[\r\n]/.test(text.replace(/\\(\r\n|[^])/g, '')) &&
      'This string does not end on its line.',
    try_statement: ({ children }) =>
      !children.some(({ type }) => type === 'except_clause') &&
      children[3]?.type !== 'finally_clause' &&
      'This `try` needs an `except` or a `finally`.',
    as_pattern: ({ parent }) => !MAY_HOLD_AS.test(parent?.type ?? '') && '`as` cannot be here.',
    named_expression: ({ parent }) =>
      MAY_NOT_HOLD_WALRUS.test(parent?.type ?? '') && 'Write `=`, or put this in parentheses.',
    augmented_assignment: (node) =>
      (node.parent?.type !== 'expression_statement' ||
        !TARGET.test(node.field('left')?.type ?? '')) &&
      'This cannot be assigned to.',
    assignment: (node) =>
      node.parent?.type === 'assignment' && !!node.field('type') && 'A type cannot be given here.',
    ',': ({ parent }) => parent?.namedChildren.length === 0 && 'Nothing comes before this comma.',
    list_splat: ({ parent }) => MAY_NOT_HOLD_STAR.test(parent?.type ?? '') && '`*` cannot be here.',
    argument_list: (node) =>
      follows(node, /^(keyword_argument|dictionary_splat)$/, /^(?!keyword_argument|\w+_splat)/) &&
      'An argument without a name cannot follow one with a name.',
    parameters: parameterOrder,
    lambda_parameters: parameterOrder,
  } satisfies Record<string, (node: SyntaxNode) => string | false>),
);

const OLD = 'This is Python 2, and not Python 3.';

const PYTHON_3: Checks = new Map(
  Object.entries({
    print_statement: ({ text }) => !/^print\s*([-+*([]|>>)/.test(text) && `${OLD} Write print(…).`,
    exec_statement: () => OLD,
    '<>': () => `${OLD} Write \`!=\`.`,
    integer: ({ text }) => /^0[\d_]*[1-9][\d_]*$|l$/i.test(text) && OLD,
    string_start: ({ text }) => /`|^ur/i.test(text) && OLD,
    expression_list: ({ parent }) => parent?.type === 'raise_statement' && OLD,
    tuple_pattern: ({ parent }) => parent?.type.endsWith('parameters') && OLD,
  } satisfies Record<string, (node: SyntaxNode) => string | false | undefined>),
);

function parameterOrder({ namedChildren }: SyntaxNode): string | false {
  const star = namedChildren.findIndex(({ text }) => text.startsWith('*'));
  const positional = { namedChildren: star < 0 ? namedChildren : namedChildren.slice(0, star) };
  return (
    follows(positional, /default_parameter$/, /^(identifier|typed_parameter)$/) &&
    'A parameter without a default cannot follow one with a default.'
  );
}

function follows(
  { namedChildren }: Pick<SyntaxNode, 'namedChildren'>,
  earlier: RegExp,
  later: RegExp,
): boolean {
  const first = namedChildren.findIndex(({ type }) => earlier.test(type));
  return first >= 0 && namedChildren.slice(first).some(({ type }) => later.test(type));
}
