import { defineRule } from './rule.ts';

const USE_RECURSION = 'Let a function call itself instead. `alacarte rewrite` shows how.';

export const rules = Object.freeze({
  var: defineRule({
    name: 'var',
    description: '`var`',
    example: 'var total = 0;',
    hint: 'Declare the name with `const`, or with `let` if it has to change.',
    selector: 'VariableDeclaration[kind="var"]',
  }),

  while: defineRule({
    name: 'while',
    description: '`while` or `do…while` loops',
    example: 'while (n > 0) n -= 1;',
    hint: USE_RECURSION,
    matches: ['WhileStatement', 'DoWhileStatement'],
  }),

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
});
