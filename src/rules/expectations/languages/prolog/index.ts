import type { Language } from '../language.ts';

/** Its operators are predicates and functors like any other, so none is a `Primitive`. */
export const PROLOG: Language = {
  name: 'Prolog',
  extensions: ['.pl', '.prolog'],
  caseStyle: 'CamelCase',
  operators: {},
};
