import { defineFeature } from '../feature.ts';

export const data = {
  arrays: defineFeature({
    name: 'arrays',
    description: 'array literals',
    example: '[first, second];',
    allows: ['ArrayExpression'],
  }),

  objects: defineFeature({
    name: 'objects',
    description: 'object literals',
    example: '({ head, tail: rest });',
    allows: ['ObjectExpression'],
  }),

  propertyAccess: defineFeature({
    name: 'property-access',
    description: 'reading a property or element with `.` or `[]`',
    example: 'scores[player].length;',
    allows: ['MemberExpression'],
  }),

  propertyAssignment: defineFeature({
    name: 'property-assignment',
    description: 'changing or deleting a property or element',
    example: 'scores[player] = best;',
    allows: [
      'AssignmentExpression:property',
      'UpdateExpression:property',
      'AssignmentExpression:this',
      'UpdateExpression:this',
      'UnaryExpression:delete',
    ],
  }),

  destructuring: defineFeature({
    name: 'destructuring',
    description: 'taking arrays and objects apart with a pattern',
    example: 'const { head, tail } = list;',
    allows: ['ArrayPattern', 'ObjectPattern'],
  }),

  restAndSpread: defineFeature({
    name: 'rest-and-spread',
    description: 'gathering and spreading with `...`',
    example: 'max(...numbers);',
    allows: ['RestElement', 'SpreadElement', 'JSXSpreadAttribute', 'JSXSpreadChild'],
  }),

  jsx: defineFeature({
    name: 'jsx',
    description: 'JSX elements and fragments',
    example: '<p>Hello, {name}</p>;',
    allows: ['JSXElement', 'JSXFragment'],
  }),
};
