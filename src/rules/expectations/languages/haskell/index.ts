import type { Language } from '../language.ts';
import { OPERATORS } from './operators.ts';

export const HASKELL: Language = {
  name: 'Haskell',
  extensions: ['.hs'],
  grammar: { package: 'tree-sitter-haskell', file: 'tree-sitter-haskell.wasm' },
  caseStyle: 'CamelCase',
  words: { true: 'True', false: 'False' },
  keywords: { if: 'UsesIf', type: 'DeclaresTypeAlias' },
  normalization: { sortSequenceDeclarations: 'SortAll', convertLambdaVariableIntoFunction: true },
  operators: OPERATORS,
};
