import { ArgumentError } from '../syntax/argument-error.ts';
import {
  assertArray,
  assertKeys,
  assertListOf,
  assertText,
  describeValue,
  isOfKind,
} from '../rules/arguments.ts';
import { predicateMatcher, type Matcher, type NodePredicate } from '../rules/matcher.ts';
import { selectorMatcher } from '../rules/selectors/selector.ts';
import { constructsNamed, type ConstructName } from './constructs.ts';
import { POSITIVE_NUMBER } from '../validation/scalars.ts';

/** A feature allows whatever any of `allows`, `selector` and `includes` does. */
export interface FeatureDefinition {
  name: string;
  description?: string;
  /** Code that needs the feature. */
  example?: string;
  /** What it counts for in a minimal set. The default is 1. */
  weight?: number;
  allows?: readonly (ConstructName | NodePredicate)[];
  /** An esquery selector, as in ESLint. */
  selector?: string;
  includes?: readonly Feature[];
}

export interface Feature {
  readonly kind: 'feature';
  readonly name: string;
  readonly description: string;
  readonly example: string | undefined;
  readonly weight: number;
  readonly constructs: ReadonlySet<string>;
  /** Each allows the whole of a node that it matches, though not the node's children. */
  readonly matchers: readonly Matcher[];
}

const KEYS = ['name', 'description', 'example', 'weight', 'allows', 'selector', 'includes'];

export function defineFeature(definition: FeatureDefinition): Feature {
  assertKeys(definition, KEYS, "A feature's definition");
  const { name, example, weight = 1, allows = [], selector, includes = [] } = definition;
  assertText(name, "A feature's name");
  const where = `Feature "${name}"`;
  assertArray(allows, `${where}: \`allows\``);
  assertListOf('feature', includes, `${where}: \`includes\``);
  POSITIVE_NUMBER.read(weight, `${where}: \`weight\``);
  if (allows.length + includes.length === 0 && selector === undefined) {
    throw new ArgumentError(`${where} is empty. Give it \`allows\`, \`selector\` or \`includes\`.`);
  }

  const constructs = new Set(includes.flatMap((feature) => [...feature.constructs]));
  const matchers = [...new Set(includes.flatMap((feature) => feature.matchers))];
  for (const item of allows) {
    if (typeof item === 'function') matchers.push(predicateMatcher(item));
    else for (const construct of expand(item, where)) constructs.add(construct);
  }
  if (selector !== undefined) matchers.push(selectorMatcher(selector, where));

  const description =
    definition.description ?? (includes.map((feature) => feature.name).join(', ') || name);
  return Object.freeze({
    kind: 'feature',
    name,
    description,
    example,
    weight,
    constructs,
    matchers,
  });
}

function expand(name: string, where: string): string[] {
  const constructs = constructsNamed(name);
  if (constructs) return constructs;
  throw new ArgumentError(
    `${where}: ${describeValue(name)} is not an ESTree node type, a construct or a function.`,
  );
}

/** One feature that allows all that the given ones do. */
export function combineFeatures(name: string, parts: readonly Feature[]): Feature {
  return defineFeature({ name, includes: parts });
}

/** The features among the values of a module or an object. */
export function featuresOf(source: object): Feature[] {
  if (typeof source !== 'object' || (source as unknown) === null || source instanceof Promise) {
    const given = source instanceof Promise ? 'a promise: await it first' : describeValue(source);
    throw new ArgumentError(`featuresOf takes a module or an object, but was given ${given}.`);
  }
  const values: unknown[] = Object.values(source);
  return [...new Set(values.filter((value): value is Feature => isOfKind(value, 'feature')))];
}

/** How much a feature permits. What a selector or function matches is unknown, and counts once. */
export function breadthOf({ constructs, matchers }: Feature): number {
  return constructs.size + matchers.length;
}
