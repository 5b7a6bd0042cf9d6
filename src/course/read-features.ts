import { defineFeature, features, levels, type Feature } from '../features/index.ts';
import { isPart, PARTS } from '../features/parts.ts';
import { isOfKind, ofKind } from '../rules/arguments.ts';
import type { NodePredicate } from '../rules/index.ts';
import { listOf, MAPPING, record, type Mapping } from '../validation/collections.ts';
import { having } from '../validation/json-schema.ts';
import { itemOf, matching, POSITIVE_NUMBER, TEXT } from '../validation/scalars.ts';
import { either, named, type Shape } from '../validation/shape.ts';
import { asConfigError, wrong } from './config-error.ts';

export const BUILT_IN: readonly Feature[] = Object.values(features);
const LEVELS: readonly Feature[] = Object.values(levels);

const namesOf = (items: readonly Feature[]): string[] => items.map(({ name }) => name);

/** A level or a part is accepted wherever a feature is. */
export function featureAmong(known: readonly Feature[]): Shape<Feature> {
  return itemOf('feature', [...known, ...LEVELS, ...PARTS]);
}

/** What a selector matches is allowed by other features too, so to except it would do nothing. */
export function exceptableAmong(known: readonly Feature[]): Shape<Feature> {
  return featureAmong(known).map((feature, key) => {
    if (feature.constructs.size > 0 || isPart(feature)) return feature;
    throw wrong(key, `"${feature.name}" is only a selector. Put that under "forbid".`);
  });
}

/** A name is looked up later, when the course's own features are known. */
export const FEATURE = named<(known: Shape<Feature>) => Feature>('feature', () =>
  either(
    "a feature's name",
    ofKind<Feature>('feature').map((feature) => () => feature),
    TEXT.map((name, key) => (known: Shape<Feature>) => known.read(name, key))
      // The list is there for completion.
      .stating({ anyOf: [{ enum: namesOf([...BUILT_IN, ...LEVELS, ...PARTS]) }, TEXT.schema] }),
  ),
);

const NAME = matching('a name without spaces or commas', String.raw`^[^\s,]+$`);

const weight = POSITIVE_NUMBER.about(
  'What the feature counts for in a minimal set. The default is 1.',
);

const REWEIGHTED = record({ weight }, ['weight']);

const OWN_FEATURE = record({
  selector: TEXT.about('An esquery selector for the nodes that it allows.'),
  includes: listOf(FEATURE).about('Features or levels that it includes.'),
  weight,
  description: TEXT.about('Shown by `alacarte features`.'),
  example: TEXT.about('Code that needs the feature.'),
}).must(
  ({ selector, includes = [] }) => selector !== undefined || includes.length > 0,
  { anyOf: [having('selector'), having('includes', { type: 'array', minItems: 1 })] },
  'It allows nothing. Give it "selector" or "includes".',
);

/** The built-in features with the course's weights, and then the course's own. */
export const FEATURES = MAPPING.map(defineAll).stating({
  propertyNames: NAME.schema,
  patternProperties: {
    [`^(${namesOf(BUILT_IN).join('|')})$`]: REWEIGHTED.schema,
    [`^(${namesOf(LEVELS).join('|')})$`]: false,
  },
  additionalProperties: OWN_FEATURE.schema,
});

function defineAll(mapping: Mapping): readonly Feature[] {
  const entries = new Map(Object.entries(mapping));
  const names = [...new Set([...namesOf(BUILT_IN), ...entries.keys()])];
  const known = itemOf('feature', [...names.map((name) => ({ name })), ...LEVELS, ...PARTS]);
  const defined = new Map<string, Feature>();
  return names.map((name) => featureNamed(name, []));

  /** An entry may include one that is written below it, so each is defined on demand. */
  function featureNamed(name: string, includers: readonly string[]): Feature {
    const key = `features.${name}`;
    // A course's own feature may have a part's name, as it could before there were parts.
    const builtIn = [...BUILT_IN, ...LEVELS, ...(entries.has(name) ? [] : PARTS)].find(
      (one) => one.name === name,
    );
    if (builtIn) return entries.has(name) ? reweighted(builtIn, entries.get(name), key) : builtIn;

    const chain = [...includers, name];
    if (includers.includes(name)) throw wrong(key, `It includes itself: ${chain.join(' → ')}.`);
    const part = known.map((included) => featureNamed(included.name, chain));
    const feature = defined.get(name) ?? ownFeature(name, entries.get(name), part);
    defined.set(name, feature);
    return feature;
  }
}

function ownFeature(name: string, value: unknown, part: Shape<Feature>): Feature {
  const key = `features.${name}`;
  NAME.read(name, key);
  if (isOfKind(value, 'feature')) return { ...(value as Feature), name };
  if (typeof value === 'function') return defineFeature({ name, allows: [value as NodePredicate] });

  const entry = OWN_FEATURE.read(value, key);
  const includes = entry.includes?.map((lookUpIn) => lookUpIn(part));
  return asConfigError(() => defineFeature({ ...entry, name, includes }), `${key}.selector`);
}

function reweighted(feature: Feature, value: unknown, key: string): Feature {
  if (LEVELS.includes(feature)) throw wrong(key, 'A level has this name. Choose another.');
  if (Object.keys(value ?? {}).join() !== 'weight') {
    throw wrong(key, 'A built-in feature has this name. Choose another, or set only "weight".');
  }
  return { ...feature, ...REWEIGHTED.read(value, key) };
}
