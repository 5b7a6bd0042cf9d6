import { classes } from './classes.ts';
import { data } from './data.ts';
import { expressions } from './expressions.ts';
import { functions } from './functions.ts';
import { statements } from './statements.ts';
import { types } from './types.ts';

/** The built-in features. Together they allow all of JavaScript, TypeScript and JSX. */
export const features = Object.freeze({
  ...expressions,
  ...statements,
  ...functions,
  ...data,
  ...classes,
  ...types,
});
