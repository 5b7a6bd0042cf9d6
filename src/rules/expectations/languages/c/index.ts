import type { Language, Operators } from '../language.ts';

/** Java, PHP and Ruby took these over. */
export const C_OPERATORS: Operators = {
  '+': 'Plus',
  '-': 'Minus',
  '*': 'Multiply',
  '/': 'Divide',
  '%': 'Modulo',
  '==': 'Equal',
  '!=': 'NotEqual',
  '<': 'LessThan',
  '<=': 'LessOrEqualThan',
  '>': 'GreatherThan',
  '>=': 'GreatherOrEqualThan',
  '&&': 'And',
  '||': 'Or',
  '!': 'Negation',
  '&': 'BitwiseAnd',
  '|': 'BitwiseOr',
  '^': 'BitwiseXor',
  '<<': 'BitwiseLeftShift',
  '>>': 'BitwiseRightShift',
};

export const C: Language = {
  name: 'C',
  extensions: ['.c', '.h'],
  grammar: { package: 'tree-sitter-c', file: 'tree-sitter-c.wasm' },
  caseStyle: 'CamelCase',
  words: { 'console.log': 'printf', null: 'NULL' },
  normalization: { sortSequenceDeclarations: 'SortAllNonVariables' },
  operators: C_OPERATORS,
};
