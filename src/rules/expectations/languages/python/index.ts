import type { Language } from '../language.ts';

export const PYTHON: Language = {
  name: 'Python',
  aliases: ['Python3'],
  extensions: ['.py'],
  grammar: { package: 'tree-sitter-python', file: 'tree-sitter-python.wasm' },
  // `total_price`, and `ShoppingCart` for a class.
  caseStyle: 'RubyCase',
  words: {
    null: 'None',
    true: 'True',
    false: 'False',
    this: 'self',
    catch: 'except',
    switch: 'match',
  },
  keywords: {
    if: 'UsesIf',
    def: 'DeclaresComputation',
    class: 'DeclaresClass',
    for: 'UsesForeach',
    return: 'Returns',
  },
  normalization: { sortSequenceDeclarations: 'SortAllNonVariables' },
  operators: {
    ...{ '+': 'Plus', '-': 'Minus', '*': 'Multiply', '/': 'Divide', '%': 'Modulo' },
    ...{ '==': 'Equal', '!=': 'NotEqual', '<>': 'NotEqual' },
    ...{ '<': 'LessThan', '<=': 'LessOrEqualThan' },
    ...{ '>': 'GreatherThan', '>=': 'GreatherOrEqualThan' },
    ...{ and: 'And', or: 'Or', not: 'Negation' },
    ...{ '&': 'BitwiseAnd', '|': 'BitwiseOr', '^': 'BitwiseXor' },
    ...{ '<<': 'BitwiseLeftShift', '>>': 'BitwiseRightShift' },
  },
};

export const PYTHON_2: Language = { ...PYTHON, name: 'Python2', aliases: [], folder: 'python' };
