export { blacklist } from './blacklist.ts';
export { rules } from './built-in/index.ts';
export { bySourceOrder, type Checker, type CheckResult, type Violation } from './checker.ts';
export type { NodePredicate } from './matcher.ts';
export type { Place } from './findings.ts';
export { defineRule, type Rule, type RuleDefinition } from './rule.ts';
export { globalRule, methodRule } from './built-in/by-name.ts';
export { ruleIn } from './rule-in.ts';
