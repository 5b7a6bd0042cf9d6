export { blacklist } from './blacklist.ts';
export { rules } from './built-in/index.ts';
export { bySourceOrder, type Checker, type CheckResult, type Violation } from './checker.ts';
export type { NodePredicate } from './matcher.ts';
export { defineRule, type Place, type Rule, type RuleDefinition, type Run } from './rule.ts';
export { globalRule, methodRule } from './built-in/by-name.ts';
export { ruleIn } from './rule-in.ts';
