import type { Operators } from '../language.ts';

export const OPERATORS: Operators = {
  '==': 'Equal',
  '/=': 'NotEqual',
  '<': 'LessThan',
  '<=': 'LessOrEqualThan',
  '>': 'GreatherThan',
  '>=': 'GreatherOrEqualThan',
  '&&': 'And',
  '||': 'Or',
  not: 'Negation',
  '+': 'Plus',
  '-': 'Minus',
  '*': 'Multiply',
  '/': 'Divide',
  div: 'Divide',
  mod: 'Modulo',
  '.': 'BackwardComposition',
  otherwise: 'Otherwise',
};
