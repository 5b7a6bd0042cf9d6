import { features } from './catalogue/index.ts';
import { defineFeature, type Feature } from './feature.ts';

/** A level is a feature that includes the level below it. */
export interface Level extends Feature {
  /** The built-in features that the level below lacks. */
  readonly adds: readonly Feature[];
}

interface LevelDefinition {
  name: string;
  description: string;
  /** Code that the level below rejects. */
  example: string;
  adds: readonly Feature[];
}

const expressions = levelAbove(undefined, {
  name: 'expressions',
  description: 'values, operators, constants, and calls to functions that already exist',
  example: 'const area = Math.PI * 2 ** 2;',
  adds: [
    features.literals,
    features.arithmetic,
    features.comparisons,
    features.logic,
    features.templateStrings,
    features.constants,
    features.calls,
    features.propertyAccess,
    features.typeAnnotations,
  ],
});

const basic = levelAbove(expressions, {
  name: 'basic',
  description: 'writing functions that choose and recurse, and exporting them',
  example: 'function factorial(n) { return n === 0 ? 1 : n * factorial(n - 1); }',
  adds: [features.functions, features.arrowFunctions, features.conditionals, features.modules],
});

const functional = levelAbove(basic, {
  name: 'functional',
  description: 'arrays, objects and their types, with no assignment and no loops',
  example: 'const swap = ([first, second]) => [second, first];',
  adds: [
    features.arrays,
    features.objects,
    features.destructuring,
    features.restAndSpread,
    features.optionalChaining,
    features.typeTests,
    features.bitwiseOperators,
    features.switch,
    features.typeDeclarations,
    features.unionTypes,
    features.generics,
  ],
});

const imperative = levelAbove(functional, {
  name: 'imperative',
  description: 'variables, assignment, loops, exceptions and `new`',
  example: 'let total = 0; for (const x of xs) total += x;',
  adds: [
    features.variables,
    features.propertyAssignment,
    features.whileLoops,
    features.forLoops,
    features.forOfLoops,
    features.forInLoops,
    features.exceptions,
    features.instantiation,
    features.regularExpressions,
  ],
});

const objectOriented = levelAbove(imperative, {
  name: 'object-oriented',
  description: 'methods, classes and inheritance',
  example: 'class Counter { count = 0; tick() { this.count++; } }',
  adds: [
    features.methods,
    features.classes,
    features.inheritance,
    features.encapsulation,
    features.enums,
  ],
});

const taught = [expressions, basic, functional, imperative, objectOriented].flatMap(
  ({ adds }) => adds,
);

const full = levelAbove(objectOriented, {
  name: 'full',
  description: 'all of JavaScript, TypeScript and JSX',
  example: 'async function* lines(file) { yield await file.read(); }',
  adds: Object.values(features).filter((feature) => !taught.includes(feature)),
});

/** From the narrowest to the widest. */
export const levels = Object.freeze({
  expressions,
  basic,
  functional,
  imperative,
  objectOriented,
  full,
});

function levelAbove(below: Level | undefined, { adds, ...words }: LevelDefinition): Level {
  const includes = below ? [below, ...adds] : adds;
  return Object.freeze({ ...defineFeature({ ...words, includes }), adds });
}
