import { USE_RECURSION } from '../hint-depths.ts';
import { defineRule } from '../rule.ts';

export const loopRules = {
  loop: defineRule({
    name: 'loop',
    description: 'loops',
    example: 'for (const x of xs) print(x);',
    hint: USE_RECURSION,
    matches: [
      'WhileStatement',
      'DoWhileStatement',
      'ForStatement',
      'ForOfStatement',
      'ForInStatement',
    ],
  }),

  while: defineRule({
    name: 'while',
    description: '`while` or `do…while` loops',
    example: 'while (n > 0) n -= 1;',
    hint: USE_RECURSION,
    matches: ['WhileStatement', 'DoWhileStatement'],
  }),

  'do-while': defineRule({
    name: 'do-while',
    description: '`do…while` loops',
    example: 'do n -= 1; while (n > 0);',
    hint: USE_RECURSION,
    matches: ['DoWhileStatement'],
  }),

  for: defineRule({
    name: 'for',
    description: '`for (…; …; …)` loops',
    example: 'for (let i = 0; i < n; i++) print(i);',
    hint: USE_RECURSION,
    matches: ['ForStatement'],
  }),

  'for-of': defineRule({
    name: 'for-of',
    description: '`for…of` loops',
    example: 'for (const x of xs) print(x);',
    hint: USE_RECURSION,
    matches: ['ForOfStatement'],
  }),

  'for-in': defineRule({
    name: 'for-in',
    description: '`for…in` loops',
    example: 'for (const key in point) print(key);',
    hint: '`Object.keys` gives the keys of an object as an array.',
    matches: ['ForInStatement'],
  }),
};

export const jumpRules = {
  break: defineRule({
    name: 'break',
    description: '`break`',
    example: 'while (true) break;',
    hint: "Put the reason to stop in the loop's condition, or `return` from a function.",
    matches: ['BreakStatement'],
  }),

  continue: defineRule({
    name: 'continue',
    description: '`continue`',
    example: 'for (const x of xs) if (x < 0) continue;',
    hint: "Put the rest of the loop's body inside an `if`.",
    matches: ['ContinueStatement'],
  }),

  return: defineRule({
    name: 'return',
    description: '`return`',
    example: 'function double(x) { return x * 2; }',
    hint: 'An arrow function such as `(x) => x * 2` gives its result without `return`.',
    matches: ['ReturnStatement'],
  }),

  throw: defineRule({
    name: 'throw',
    description: '`throw`',
    example: "throw new Error('empty');",
    hint: 'Return a value that says what went wrong.',
    matches: ['ThrowStatement'],
  }),

  label: defineRule({
    name: 'label',
    description: 'labels',
    example: 'outer: for (const row of rows) for (const x of row) break outer;',
    hint: 'Move the labelled code into a function, and leave it with `return`.',
    matches: ['LabeledStatement'],
  }),
};
