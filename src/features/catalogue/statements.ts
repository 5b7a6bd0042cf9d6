import { COMMON_JS } from '../common-js.ts';
import { defineFeature, type Feature } from '../feature.ts';

const esModules = defineFeature({
  name: 'modules',
  description: '`import` and `export`, or `require` and `module.exports`',
  example: "import { sum } from './sum.js';",
  allows: [
    'ImportDeclaration',
    'ImportExpression',
    'ExportNamedDeclaration',
    'ExportDefaultDeclaration',
    'ExportAllDeclaration',
    'MetaProperty:import.meta',
    'TSImportEqualsDeclaration',
    'TSExportAssignment',
  ],
});

export const statements = {
  constants: defineFeature({
    name: 'constants',
    description: '`const` declarations',
    example: 'const answer = guess;',
    allows: ['VariableDeclaration:const'],
  }),

  variables: defineFeature({
    name: 'variables',
    description: '`let` declarations, and giving a variable a new value',
    example: 'let count = start; count++;',
    allows: [
      'VariableDeclaration:let',
      'AssignmentExpression:variable',
      'UpdateExpression:variable',
    ],
  }),

  varDeclarations: defineFeature({
    name: 'var-declarations',
    description: '`var` declarations',
    example: 'var count = start;',
    allows: ['VariableDeclaration:var'],
  }),

  conditionals: defineFeature({
    name: 'conditionals',
    description: '`if` statements and `? :` expressions',
    example: 'if (raining) stay(); else go();',
    allows: ['IfStatement', 'ConditionalExpression'],
  }),

  switch: defineFeature({
    name: 'switch',
    description: '`switch` statements',
    example: 'switch (day) { case sunday: rest(); break; }',
    allows: ['SwitchStatement', 'BreakStatement'],
  }),

  whileLoops: defineFeature({
    name: 'while-loops',
    description: '`while` and `do…while` loops',
    example: 'while (n > 0) n -= 1;',
    allows: ['WhileStatement', 'DoWhileStatement', 'BreakStatement', 'ContinueStatement'],
  }),

  forLoops: defineFeature({
    name: 'for-loops',
    description: 'counting `for` loops',
    example: 'for (let i = 0; i < n; i++) print(i);',
    allows: ['ForStatement', 'BreakStatement', 'ContinueStatement'],
  }),

  forOfLoops: defineFeature({
    name: 'for-of-loops',
    description: '`for…of` loops',
    example: 'for (const x of xs) print(x);',
    allows: ['ForOfStatement', 'BreakStatement', 'ContinueStatement'],
  }),

  forInLoops: defineFeature({
    name: 'for-in-loops',
    description: '`for…in` loops',
    example: 'for (const key in table) print(key);',
    allows: ['ForInStatement', 'BreakStatement', 'ContinueStatement'],
  }),

  exceptions: defineFeature({
    name: 'exceptions',
    description: '`throw`, `try`, `catch` and `finally`',
    example: 'try { risky(); } catch (error) { throw error; }',
    allows: ['ThrowStatement', 'TryStatement'],
  }),

  modules: Object.freeze<Feature>({ ...esModules, matchers: [COMMON_JS] }),

  resourceManagement: defineFeature({
    name: 'resource-management',
    description: '`using` declarations',
    example: '{ using file = open(path); }',
    allows: ['VariableDeclaration:using', 'VariableDeclaration:await using'],
  }),

  rareSyntax: defineFeature({
    name: 'rare-syntax',
    description: 'labels, the comma operator, `void`, `arguments`, `with` and `debugger`',
    example: 'done: { break done; }',
    allows: [
      'LabeledStatement',
      'BreakStatement',
      'SequenceExpression',
      'UnaryExpression:void',
      'Identifier:arguments',
      'WithStatement',
      'DebuggerStatement',
    ],
  }),
};
