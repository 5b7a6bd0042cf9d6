import { features } from './catalogue/index.ts';
import { loopRules } from '../rules/built-in/control-flow.ts';
import type { Violation } from '../rules/checker.ts';
import { USE_RECURSION } from '../rules/hint-depths.ts';

const LOOPS = [features.whileLoops, features.forLoops, features.forOfLoops, features.forInLoops];

/** Whether the loop rewrite can do away with the feature of this name. */
export function isLoopFeature(name: string): boolean {
  return LOOPS.some((feature) => feature.name === name.replace(/\/.*/, ''));
}

/** Whether a violation is at a loop that the course does not allow. */
export function forbidsLoop({ rule, hint }: Violation): boolean {
  return isLoopFeature(rule) || Object.hasOwn(loopRules, rule) || hint === USE_RECURSION;
}
