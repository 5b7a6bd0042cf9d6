export {
  ConfigError,
  createCourse,
  defineConfig,
  type Config,
  type Course,
  type CourseResult,
  type CourseViolation,
} from './course/index.ts';
export { edlRule, expectRule } from './expectations/expect-rule.ts';
export { smellRule } from './expectations/smells/smell-rule.ts';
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
export { analyseMulang } from './mulang/analyse.ts';
export type { MulangRequest, MulangResponse } from './mulang/protocol.ts';
export type { RewriteOptions } from './recursion/options.ts';
export {
  Reporter,
  type HelperReport,
  type LoopKind,
  type LoopReport,
} from './recursion/reporter.ts';
export { rewriteLoops } from './recursion/rewrite-loops.ts';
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
} from './structure/functions/index.ts';
export { compareOutline, type OutlineComparison } from './structure/outline/compare-outline.ts';
export { outlineRule } from './structure/outline/outline-rule.ts';
export type { PatternOptions } from './structure/patterns/options.ts';
export { patternRule } from './structure/patterns/pattern-rule.ts';
export { findPattern, replacePattern, type PatternMatch } from './structure/patterns/search.ts';
export { tokenRule } from './structure/token-rule.ts';
export type { Node } from './syntax/nodes.ts';
export { SourceError } from './syntax/source-error.ts';
export {
  traceCall,
  type CallOutcome,
  type CallTrace,
  type HelperCall,
} from './trace/trace-call.ts';
