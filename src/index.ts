export {
  ConfigError,
  createCourse,
  defineConfig,
  type Config,
  type Course,
  type CourseResult,
  type CourseViolation,
  type ProgramResult,
} from './course/index.ts';
export { edlRule, expectRule } from './rules/expectations/expect-rule.ts';
export { smellRule } from './rules/expectations/smells/smell-rule.ts';
export {
  combineFeatures,
  defineFeature,
  features,
  featuresOf,
  levels,
  minimalFeatureSet,
  minimalFeaturesToResolve,
  whitelist,
  type Feature,
  type FeatureDefinition,
  type FeatureSet,
  type FeatureSetOptions,
} from './features/index.ts';
export { analyseMulang } from './hosts/mulang/analyse.ts';
export type { MulangRequest, MulangResponse } from './hosts/mulang/protocol.ts';
export type { RewriteOptions } from './rewrite/options.ts';
export { Reporter, type HelperReport, type LoopKind, type LoopReport } from './rewrite/reporter.ts';
export { rewriteLoops } from './rewrite/rewrite-loops.ts';
export {
  blacklist,
  defineRule,
  rules,
  type Checker,
  type CheckResult,
  type Rule,
  type RuleDefinition,
  type Violation,
} from './rules/index.ts';
export {
  functionRule,
  functionsIn,
  verifyFunction,
  type FunctionFacts,
  type FunctionSchema,
  type FunctionVerdict,
} from './rules/functions/index.ts';
export { compareOutline, type OutlineComparison } from './rules/outlines/compare-outline.ts';
export { outlineRule } from './rules/outlines/outline-rule.ts';
export type { PatternOptions } from './rules/patterns/options.ts';
export { patternRule } from './rules/patterns/pattern-rule.ts';
export { findPattern, replacePattern, type PatternMatch } from './rules/patterns/search.ts';
export { tokenRule } from './rules/built-in/tokens.ts';
export type { Node } from './syntax/nodes.ts';
export { SourceError } from './syntax/source-error.ts';
export {
  traceCall,
  type CallOutcome,
  type CallTrace,
  type HelperCall,
} from './sandbox/trace/trace-call.ts';
