import { mutationRule, reassignment } from './changes.ts';
import { jumpRules, loopRules } from './control-flow.ts';
import { evalRule } from './eval.ts';
import { higherOrderFunction } from './higher-order.ts';
import type { NodePredicate } from '../matcher.ts';
import { recursion, tailRecursion } from './recursion.ts';
import { defineRule } from '../rule.ts';
import { formRules } from './form.ts';
import { textRules } from './text.ts';

/** Not a selector, since those make a copy of the tree. */
function declaresWith(kind: string): NodePredicate {
  return (node) => node.type === 'VariableDeclaration' && node.kind === kind;
}

export const rules = Object.freeze({
  var: defineRule({
    name: 'var',
    description: '`var`',
    example: 'var total = 0;',
    hint: 'Declare the name with `const`, or with `let` if it has to change.',
    matches: [declaresWith('var')],
  }),

  let: defineRule({
    name: 'let',
    description: '`let`',
    example: 'let total = 0;',
    hint: 'Declare the name with `const`, and give each new value a name of its own.',
    matches: [declaresWith('let')],
  }),

  reassignment,
  mutation: mutationRule(),
  ...loopRules,
  ...jumpRules,
  recursion,
  'tail-recursion': tailRecursion,
  'higher-order-function': higherOrderFunction,

  eval: evalRule,

  'loose-equality': defineRule({
    name: 'loose-equality',
    description: '`==` or `!=`',
    example: 'const same = a == b;',
    hint: 'Use `===` or `!==`, which never convert a value before comparing it.',
    selector: 'BinaryExpression:matches([operator="=="], [operator="!="])',
  }),

  any: defineRule({
    name: 'any',
    description: 'the type `any`',
    example: 'const value: any = 1;',
    hint: 'Name the type, or use `unknown` and test the value before you use it.',
    matches: ['TSAnyKeyword'],
  }),

  null: defineRule({
    name: 'null',
    description: '`null`',
    example: 'const found = null;',
    hint: 'Use a value that says what is missing, such as an empty array.',
    // By its text, since a regular expression that the engine cannot build has a null value too.
    selector: 'Literal[raw="null"]',
  }),

  cast: defineRule({
    name: 'cast',
    description: 'casts',
    example: 'const n = value as number;',
    hint: 'Test the value, with `typeof` for example, and TypeScript will know its type.',
    // `as const` claims nothing that the compiler has not checked.
    selector:
      ':matches(TSAsExpression, TSTypeAssertion):not([typeAnnotation.typeName.name="const"])',
  }),

  ...formRules,
  ...textRules,
});
