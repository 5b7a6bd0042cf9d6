import type { Config } from './config.ts';

/** Configs that `extends` takes by name: the languages of SICP's JavaScript edition. */
export const PRESETS: Readonly<Record<string, Config>> = {
  'source-1': {
    allow: [
      ...['literals/numbers', 'literals/strings', 'literals/booleans', 'template-strings/plain'],
      ...['arithmetic', 'comparisons', 'logic', 'conditionals', 'constants', 'calls'],
      ...['functions/declarations', 'arrow-functions/arrows'],
      ...['modules/named-imports', 'modules/bare-imports'],
      ...['rare-syntax/debugger', 'rare-syntax/arguments'],
    ],
    except: ['arithmetic/power', 'arithmetic/unary-plus', 'comparisons/loose-equality'],
    forbid: [
      ...['missing-else', 'missing-braces', 'missing-semicolon', 'bare-return', 'empty-statement'],
      ...['several-declarators', 'trailing-comma', 'sloppy-code'],
      { global: 'eval', name: 'eval' },
    ],
  },
  'source-2': {
    extends: 'source-1',
    allow: ['literals/null', 'modules/exported-declarations', 'modules/export-lists'],
  },
  'source-3': {
    extends: 'source-2',
    allow: [
      ...['variables/let', 'variables/assignment', 'while-loops/while', 'for-loops'],
      ...['arrays', 'property-access/brackets', 'property-assignment/assignment'],
      ...['rest-and-spread/spread-in-calls', 'rest-and-spread/rest-parameters'],
    ],
    permit: ['missing-else'],
    forbid: ['declaration-without-value', 'array-hole', 'incomplete-for', 'constant-counter'],
  },
};
