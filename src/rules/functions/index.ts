export type { BodyFacts } from './body-facts.ts';
export { functionsIn, type FunctionFacts } from './facts.ts';
export { functionRule } from './function-rule.ts';
export type { FunctionFailure } from './judge-functions.ts';
export type { ParamFacts } from './param-facts.ts';
export type { FunctionSchema, ReturnedValue } from './schema.ts';
export { verifyFunction, type FunctionVerdict } from './verify-function.ts';
