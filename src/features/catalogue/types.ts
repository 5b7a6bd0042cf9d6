import { defineFeature } from '../feature.ts';

export const types = {
  typeAnnotations: defineFeature({
    name: 'type-annotations',
    description: 'types on variables, parameters and results',
    example: 'const size: number = length;',
    allows: ['TSTypeAnnotation', 'optional'],
  }),

  typeDeclarations: defineFeature({
    name: 'type-declarations',
    description: '`type` and `interface`, and importing or exporting types',
    example: 'interface Point { x: number; y: number }',
    allows: ['TSTypeAliasDeclaration', 'TSInterfaceDeclaration', 'type-only'],
  }),

  unionTypes: defineFeature({
    name: 'union-types',
    description: 'union and intersection types',
    example: 'type Id = number | string;',
    allows: ['TSUnionType', 'TSIntersectionType'],
  }),

  generics: defineFeature({
    name: 'generics',
    description: 'type parameters and type arguments',
    example: 'type Pair<T> = [T, T];',
    allows: ['TSTypeParameterDeclaration', 'TSTypeParameterInstantiation'],
  }),

  enums: defineFeature({
    name: 'enums',
    description: '`enum` declarations',
    example: 'enum Suit { Hearts, Spades }',
    allows: ['TSEnumDeclaration'],
  }),

  typeAssertions: defineFeature({
    name: 'type-assertions',
    description: '`as`, `satisfies` and `!`',
    example: 'value as number;',
    allows: [
      'TSAsExpression',
      'TSTypeAssertion',
      'TSSatisfiesExpression',
      'TSNonNullExpression',
      'definite',
    ],
  }),

  advancedTypes: defineFeature({
    name: 'advanced-types',
    description: 'types computed from other types, type predicates and overloads',
    example: 'type Key = keyof Point;',
    allows: [
      'TSConditionalType',
      'TSInferType',
      'TSMappedType',
      'TSIndexedAccessType',
      'TSTypeOperator',
      'TSTypeQuery',
      'TSTypePredicate',
      'TSImportType',
      'TSDeclareFunction',
    ],
  }),

  namespaces: defineFeature({
    name: 'namespaces',
    description: '`namespace` and `declare`',
    example: 'namespace Shapes {}',
    allows: ['TSModuleDeclaration', 'TSNamespaceExportDeclaration', 'TSDeclareFunction', 'declare'],
  }),
};
