import { features } from './catalogue/index.ts';

const LOOPS = [features.whileLoops, features.forLoops, features.forOfLoops, features.forInLoops];

/** Whether the loop rewrite can do away with the feature of this name. */
export function isLoopFeature(name: string): boolean {
  return LOOPS.some((feature) => feature.name === name.replace(/\/.*/, ''));
}
