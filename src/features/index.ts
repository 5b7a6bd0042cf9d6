export { features } from './catalogue/index.ts';
export type { FeatureSet } from './choose.ts';
export {
  combineFeatures,
  defineFeature,
  featuresOf,
  type Feature,
  type FeatureDefinition,
} from './feature.ts';
export {
  minimalFeatureSet,
  suggester,
  type FeatureSetOptions,
  type Suggester,
} from './minimal-feature-set.ts';
export { levels, type Level } from './levels.ts';
export type { Needs, SourceLocation, UncoveredPlace } from './needs.ts';
export { minimalFeaturesToResolve } from './resolve.ts';
export { whitelist } from './whitelist.ts';
