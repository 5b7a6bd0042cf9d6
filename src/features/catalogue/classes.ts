import { defineFeature } from '../feature.ts';

export const classes = {
  methods: defineFeature({
    name: 'methods',
    description: 'methods in object literals, and `this`',
    example: '({ self() { return this; } });',
    allows: ['Property:method', 'ThisExpression', 'ReturnStatement', 'AssignmentPattern'],
  }),

  instantiation: defineFeature({
    name: 'instantiation',
    description: 'making an object with `new`',
    example: 'new Map();',
    allows: ['NewExpression', 'MetaProperty:new.target'],
  }),

  classes: defineFeature({
    name: 'classes',
    description: 'classes, with their constructors, methods and fields',
    example: 'class Box { constructor(item) { this.item = item; } }',
    allows: [
      'ClassDeclaration',
      'ClassExpression',
      'ThisExpression',
      'AssignmentExpression:this',
      'UpdateExpression:this',
      'ReturnStatement',
      'AssignmentPattern',
    ],
  }),

  inheritance: defineFeature({
    name: 'inheritance',
    description: '`extends`, `super`, `implements`, `abstract` and `override`',
    example: 'class Cat extends Animal {}',
    allows: ['extends', 'Super', 'implements', 'abstract', 'override'],
  }),

  encapsulation: defineFeature({
    name: 'encapsulation',
    description: 'getters, setters, `#private` names and access modifiers',
    example: 'class Safe { #code; }',
    allows: [
      'PrivateIdentifier',
      'MethodDefinition:get',
      'MethodDefinition:set',
      'Property:get',
      'Property:set',
      'AccessorProperty',
      'accessibility',
      'readonly',
      'TSParameterProperty',
      'ReturnStatement',
    ],
  }),

  decorators: defineFeature({
    name: 'decorators',
    description: 'decorators on classes and their members',
    example: '@sealed class Box {}',
    allows: ['Decorator'],
  }),
};
