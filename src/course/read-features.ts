import { defineFeature, features, levels, type Feature } from '../features/index.ts';
import { isOfKind } from '../rules/arguments.ts';
import type { NodePredicate } from '../rules/index.ts';
import {
  definedAt,
  expected,
  optional,
  readKeys,
  readList,
  readMapping,
  readName,
  readText,
  wrong,
  type Reader,
} from './values.ts';

export const FEATURE_KEYS = ['selector', 'includes', 'weight', 'description', 'example'] as const;

const BUILT_IN: readonly Feature[] = Object.values(features);
const LEVELS: readonly Feature[] = Object.values(levels);

/** The built-in features with the course's weights, and then the course's own. */
export function readFeatures(value: unknown = {}): Feature[] {
  const entries = new Map(Object.entries(readMapping(value, 'features')));
  const names = [...new Set([...BUILT_IN.map(({ name }) => name), ...entries.keys()])];
  const known = [...names.map((name) => ({ name })), ...LEVELS];
  const defined = new Map<string, Feature>();
  return names.map((name) => featureNamed(name, []));

  /** An entry may include one that is written below it, so each is defined on demand. */
  function featureNamed(name: string, includers: readonly string[]): Feature {
    const key = `features.${name}`;
    const builtIn = [...BUILT_IN, ...LEVELS].find((one) => one.name === name);
    if (builtIn) return entries.has(name) ? reweighted(builtIn, entries.get(name), key) : builtIn;

    const chain = [...includers, name];
    if (includers.includes(name)) throw wrong(key, `It includes itself: ${chain.join(' → ')}.`);
    const feature =
      defined.get(name) ??
      readOwnFeature(name, entries.get(name), (part, partKey) =>
        isOfKind(part, 'feature')
          ? (part as Feature)
          : featureNamed(readName(part, partKey, 'feature', known).name, chain),
      );
    defined.set(name, feature);
    return feature;
  }
}

/** A level is accepted wherever a feature is. */
export function readFeature(value: unknown, key: string, known: readonly Feature[]): Feature {
  if (isOfKind(value, 'feature')) return value as Feature;
  return readName(value, key, 'feature', [...known, ...LEVELS]);
}

function readOwnFeature(name: string, value: unknown, readPart: Reader<Feature>): Feature {
  const key = `features.${name}`;
  if (!/^[^\s,]+$/.test(name)) throw wrong(key, 'A name cannot hold spaces or commas.');
  if (isOfKind(value, 'feature')) return { ...(value as Feature), name };
  if (typeof value === 'function') return defineFeature({ name, allows: [value as NodePredicate] });

  const entry = readKeys(value, key, FEATURE_KEYS);
  const selector = optional(entry.selector, `${key}.selector`, readText);
  const includes = optional(entry.includes, `${key}.includes`, (list, listKey) =>
    readList(list, listKey, readPart),
  );
  if (selector === undefined && !includes?.length) {
    throw wrong(key, 'It allows nothing. Give it "selector" or "includes".');
  }
  const weight = optional(entry.weight, `${key}.weight`, readWeight);
  const description = optional(entry.description, `${key}.description`, readText);
  const example = optional(entry.example, `${key}.example`, readText);
  return definedAt(`${key}.selector`, () =>
    defineFeature({ name, selector, includes, weight, description, example }),
  );
}

function reweighted(feature: Feature, value: unknown, key: string): Feature {
  if (LEVELS.includes(feature)) throw wrong(key, 'A level has this name. Choose another.');
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  if (keys.join() !== 'weight') {
    throw wrong(key, 'A built-in feature has this name. Choose another, or set only "weight".');
  }
  return { ...feature, weight: readWeight(readMapping(value, key).weight, `${key}.weight`) };
}

function readWeight(value: unknown, key: string): number {
  if (typeof value === 'number' && Number.isFinite(value) && value > 0) return value;
  throw expected(key, 'a number above 0', value);
}
