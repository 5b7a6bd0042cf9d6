import { C_OPERATORS } from '../c/index.ts';
import type { Language } from '../language.ts';

export const PHP: Language = {
  name: 'Php',
  extensions: ['.php'],
  grammar: { package: 'tree-sitter-php', file: 'tree-sitter-php.wasm' },
  caseStyle: 'CamelCase',
  words: { 'console.log': 'echo', 'for…of': 'foreach', this: '$this' },
  operators: {
    ...C_OPERATORS,
    '===': 'Equal',
    '!==': 'NotEqual',
    '==': 'Similar',
    '!=': 'NotSimilar',
    '<>': 'NotSimilar',
    '.': 'Plus',
    '**': 'Power',
    '??': 'Coalesce',
    and: 'And',
    or: 'Or',
  },
};
