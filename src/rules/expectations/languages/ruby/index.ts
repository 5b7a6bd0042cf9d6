import { C_OPERATORS } from '../c/index.ts';
import type { Language } from '../language.ts';

export const RUBY: Language = {
  name: 'Ruby',
  extensions: ['.rb'],
  grammar: { package: 'tree-sitter-ruby', file: 'tree-sitter-ruby.wasm' },
  caseStyle: 'RubyCase',
  words: {
    'console.log': 'puts',
    null: 'nil',
    this: 'self',
    try: 'begin',
    catch: 'rescue',
    switch: 'case',
  },
  keywords: {
    if: 'UsesIf',
    def: 'DeclaresComputation',
    class: 'DeclaresClass',
    for: 'UsesForeach',
    return: 'Returns',
    include: 'Includes',
  },
  normalization: { sortSequenceDeclarations: 'SortAllNonVariables', insertImplicitReturn: true },
  // `<<` seldom shifts bits here.
  operators: { ...C_OPERATORS, '<<': 'Push', '**': 'Power', and: 'And', or: 'Or', not: 'Negation' },
};
