import { C_OPERATORS } from '../c/index.ts';
import type { Language } from '../language.ts';

export const JAVA: Language = {
  name: 'Java',
  extensions: ['.java'],
  grammar: { package: 'tree-sitter-java', file: 'tree-sitter-java.wasm' },
  caseStyle: 'CamelCase',
  operators: { ...C_OPERATORS, '==': 'Same', '!=': 'NotSame', '>>>': 'BitwiseUnsignedRightShift' },
};
