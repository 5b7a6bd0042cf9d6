import { implicitResultOf, isCallOf } from '../../tree/shapes.ts';
import type { Operator, Tag, Term, TermOf } from '../../tree/terms.ts';
import { at, type TermIndex, type Sighting, type SmellDefinition } from '../smell.ts';

const LOOSE: Operator[] = ['Similar', 'NotSimilar'];
const EQUALITY: Operator[] = ['Equal', 'NotEqual', 'Same', 'NotSame', ...LOOSE];

export const EXPRESSION_SMELLS: SmellDefinition[] = [
  {
    name: 'HasRedundantBooleanComparison',
    description: 'a comparison with `true` or `false`',
    message: 'There is no need to compare with `true` or `false`.',
    hint: 'Use the value itself, with `!` if you need the opposite.',
    example: 'if (hasTicket === true) enter();',
    find: (index) => comparisonsWith('MuBool', index),
  },
  {
    name: 'DoesNilTest',
    aliases: ['DoesNullTest'],
    description: 'a comparison with `null`',
    message: 'This compares a value with `null`.',
    hint: 'See if the value can always be there, as an empty list or a default for example.',
    example: 'if (pet === null) adopt();',
    find: (index) => comparisonsWith('MuNil', index),
  },
  {
    name: 'DoesTypeTest',
    description: 'a comparison with a fixed string',
    message: 'This decides what to do by comparing with a fixed string.',
    hint: 'If the string stands for a kind of thing, give each kind its own method instead.',
    example: "if (pet.kind === 'dog') bark();",
    find: (index) => comparisonsWith('MuString', index),
  },
  {
    name: 'ShouldUseStrictComparators',
    description: '`==` or `!=`',
    message: '`==` and `!=` convert values before comparing them, so `0 == ""` is true.',
    hint: 'Write `===` or `!==`.',
    example: 'if (amount == 0) stop();',
    find: (index) => applicationsOf(LOOSE, index).map(at),
  },
  {
    name: 'HasAssignmentCondition',
    description: 'an assignment used as a condition',
    message: 'This condition changes a value instead of comparing it.',
    hint: 'To compare, write `===`. To assign, use a line of its own.',
    example: 'if (score = 10) celebrate();',
    find: ({ all, thorough }) =>
      (thorough ? all('If', 'While', 'ForLoop') : all('If', 'While'))
        .flatMap(({ condition }) => (thorough ? testsIn(condition) : condition))
        .filter((condition) => assigns(condition, thorough))
        .map(at),
  },
  {
    name: 'HasAssignmentReturn',
    description: 'an assignment inside a `return`',
    message: 'This `return` also changes a value.',
    hint: 'Assign on one line and return on the next. To compare, write `===`.',
    example: 'function deposit(amount) { return balance = balance + amount; }',
    find: ({ all, thorough }) =>
      all('Return')
        .filter(({ value }) => assigns(value, thorough))
        .map(at),
  },
  {
    name: 'ReturnsNil',
    aliases: ['ReturnsNull'],
    description: '`return null`',
    message: 'This returns `null`, which every caller then has to check for.',
    hint: 'Return a value that the caller can use, or throw an error.',
    example: 'function findOwner() { return null; }',
    find: ({ all, thorough }) =>
      [
        ...all('Return').filter(({ value }) => givesNull(value, thorough)),
        ...all('Function', 'Method', 'Lambda')
          .flatMap((arrow) => implicitResultOf(arrow) ?? [])
          .filter((result) => givesNull(result, thorough)),
      ].map(at),
  },
  {
    name: 'DoesConsolePrint',
    description: '`console.log`',
    message: 'This prints to the console.',
    hint: 'Return the value, so that other code can use it. Remove prints left from debugging.',
    example: 'console.log(total);',
    find: ({ all }) =>
      [...all('Print'), ...all('Send').filter((send) => isCallOf(send, 'console', 'log'))].map(at),
  },
  {
    name: 'JavaScript#UsesVarInsteadOfLet',
    aliases: ['UsesVarInsteadOfLet'],
    description: '`var`',
    message: 'A variable made with `var` can be seen outside its block.',
    hint: 'Write `let`, or `const` if it never changes.',
    example: 'var total = 0;',
    find: ({ all }) =>
      all('Variable', 'Function', 'Procedure', 'Object', 'Class', 'For')
        .filter(({ keyword }) => keyword === 'var')
        .map((owner) => ({
          place: owner.tag === 'For' ? owner.pattern.node : owner.nameNode,
          owner,
          outsideOwner: true,
        })),
  },
];

function applicationsOf(operators: Operator[], { all }: TermIndex): TermOf<'Application'>[] {
  return all('Application').filter(
    ({ callee }) => callee.tag === 'Primitive' && operators.includes(callee.operator),
  );
}

function comparisonsWith(literal: Tag, index: TermIndex): Sighting[] {
  return applicationsOf(EQUALITY, index)
    .filter((comparison) => comparison.arguments.some(({ tag }) => tag === literal))
    .filter((comparison) => !index.thorough || !comparison.arguments.some(isModuleName))
    .map(at);
}

/** Python's `if __name__ == '__main__'` is an idiom. */
function isModuleName(term: Term): boolean {
  return term.tag === 'Reference' && term.name === '__name__';
}

/** The `a`, `b` and `c` of `a && !(b || c)`. */
function testsIn(condition: Term): Term[] {
  if (condition.tag !== 'Application' || condition.callee.tag !== 'Primitive') return [condition];
  const isLogical = ['And', 'Or', 'Negation'].includes(condition.callee.operator);
  return isLogical ? condition.arguments.flatMap(testsIn) : [condition];
}

function givesNull(result: Term, thorough: boolean): boolean {
  if (!thorough || result.tag !== 'If') return result.tag === 'MuNil';
  return givesNull(result.consequent, true) || givesNull(result.alternative, true);
}

function assigns({ tag, node }: Term, thorough: boolean): boolean {
  return tag === 'Assignment' || (thorough && node.type === 'AssignmentExpression');
}
