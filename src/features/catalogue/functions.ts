import { defineFeature } from '../feature.ts';

export const functions = {
  calls: defineFeature({
    name: 'calls',
    description: 'calling a function',
    example: 'print(greeting);',
    allows: ['CallExpression'],
  }),

  functions: defineFeature({
    name: 'functions',
    description: 'functions written with `function`',
    example: 'function same(x) { return x; }',
    allows: ['FunctionDeclaration', 'FunctionExpression', 'ReturnStatement', 'AssignmentPattern'],
  }),

  arrowFunctions: defineFeature({
    name: 'arrow-functions',
    description: 'functions written with `=>`',
    example: '(x) => x;',
    allows: ['ArrowFunctionExpression', 'ReturnStatement', 'AssignmentPattern'],
  }),

  generators: defineFeature({
    name: 'generators',
    description: '`function*` and `yield`',
    example: 'function* once(x) { yield x; }',
    allows: ['generator', 'YieldExpression'],
  }),

  async: defineFeature({
    name: 'async',
    description: '`async`, `await` and `for await`',
    example: 'async function load() { await request; }',
    allows: ['async', 'AwaitExpression'],
  }),
};
