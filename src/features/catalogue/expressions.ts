import { defineFeature } from '../feature.ts';

export const expressions = {
  literals: defineFeature({
    name: 'literals',
    description: 'numbers, strings, `true`, `false` and `null`',
    example: '42;',
    allows: [
      'Literal:number',
      'Literal:string',
      'Literal:boolean',
      'Literal:null',
      'Literal:bigint',
    ],
  }),

  arithmetic: defineFeature({
    name: 'arithmetic',
    description: '`+`, `-`, `*`, `/`, `%` and `**`',
    example: 'width * height;',
    allows: [
      'BinaryExpression:+',
      'BinaryExpression:-',
      'BinaryExpression:*',
      'BinaryExpression:/',
      'BinaryExpression:%',
      'BinaryExpression:**',
      'UnaryExpression:+',
      'UnaryExpression:-',
    ],
  }),

  comparisons: defineFeature({
    name: 'comparisons',
    description: '`===`, `!==`, `<`, `<=`, `>`, `>=`, `==` and `!=`',
    example: 'age >= limit;',
    allows: [
      'BinaryExpression:===',
      'BinaryExpression:!==',
      'BinaryExpression:<',
      'BinaryExpression:<=',
      'BinaryExpression:>',
      'BinaryExpression:>=',
      'BinaryExpression:==',
      'BinaryExpression:!=',
    ],
  }),

  logic: defineFeature({
    name: 'logic',
    description: '`&&`, `||` and `!`',
    example: 'sunny && !cold;',
    allows: ['LogicalExpression:&&', 'LogicalExpression:||', 'UnaryExpression:!'],
  }),

  templateStrings: defineFeature({
    name: 'template-strings',
    description: 'strings in backticks, with or without a tag',
    example: '`Hello, ${name}`;',
    allows: ['TemplateLiteral', 'TaggedTemplateExpression'],
  }),

  typeTests: defineFeature({
    name: 'type-tests',
    description: '`typeof`, `instanceof` and `in`',
    example: 'typeof value;',
    allows: ['UnaryExpression:typeof', 'BinaryExpression:instanceof', 'BinaryExpression:in'],
  }),

  optionalChaining: defineFeature({
    name: 'optional-chaining',
    description: '`?.` and `??`',
    example: 'user?.name ?? guest;',
    allows: ['ChainExpression', 'LogicalExpression:??'],
  }),

  regularExpressions: defineFeature({
    name: 'regular-expressions',
    description: 'regular expression literals',
    example: '/[a-z]+/;',
    allows: ['Literal:regex'],
  }),

  bitwiseOperators: defineFeature({
    name: 'bitwise-operators',
    description: '`&`, `|`, `^`, `~` and shifts',
    example: 'flags & mask;',
    allows: [
      'BinaryExpression:&',
      'BinaryExpression:|',
      'BinaryExpression:^',
      'BinaryExpression:<<',
      'BinaryExpression:>>',
      'BinaryExpression:>>>',
      'UnaryExpression:~',
    ],
  }),
};
