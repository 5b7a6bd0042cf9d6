import { C_OPERATORS } from '../c/index.ts';
import type { Language } from '../language.ts';

export const JAVA: Language = {
  name: 'Java',
  extensions: ['.java'],
  grammar: { package: 'tree-sitter-java', file: 'tree-sitter-java.wasm' },
  caseStyle: 'CamelCase',
  words: { 'console.log': 'System.out.println', '===': 'equals' },
  keywords: {
    if: 'UsesIf',
    class: 'DeclaresClass',
    interface: 'DeclaresInterface',
    for: 'UsesForLoop',
    return: 'Returns',
  },
  normalization: { sortSequenceDeclarations: 'SortAllNonVariables' },
  operators: { ...C_OPERATORS, '==': 'Same', '!=': 'NotSame', '>>>': 'BitwiseUnsignedRightShift' },
};
