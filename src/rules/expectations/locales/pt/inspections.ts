import type { Phrase } from '../phrasebook.ts';

export const INSPECTIONS: Record<string, Phrase> = {
  Declares: { words: 'declarar algo', beforeName: 'declarar' },
  DeclaresVariable: declaring('uma variável'),
  DeclaresConstant: declaring('uma constante'),
  DeclaresFunction: declaring('uma função'),
  DeclaresProcedure: declaring('um procedimento'),
  DeclaresComputation: {
    words: 'declarar uma função ou método',
    beforeName: 'declarar uma função ou método com o nome',
  },
  DeclaresComputationWithArity0: declaring('uma função sem parâmetros'),
  DeclaresComputationWithArity1: declaring('uma função de um parâmetro'),
  DeclaresComputationWithArity2: declaring('uma função de dois parâmetros'),
  DeclaresComputationWithArity3: declaring('uma função de três parâmetros'),
  DeclaresComputationWithArity4: declaring('uma função de quatro parâmetros'),
  DeclaresComputationWithArity5: declaring('uma função de cinco parâmetros'),
  DeclaresRecursively: declaring('uma função recursiva'),
  DeclaresEntryPoint: declaring('um ponto de entrada'),
  UsesRecursion: {
    words: 'usar recursão',
    beforeName: 'usar recursão em',
    beforeClause: 'usar recursão em uma função',
  },
  SubordinatesDeclarationsTo: {
    words: 'alcançar todas as declarações a partir de uma só',
    beforeName: 'alcançar todas as declarações a partir de',
    beforeClause: 'alcançar todas as declarações a partir de uma',
  },
  SubordinatesDeclarationsToEntryPoint: {
    words: 'alcançar todas as declarações a partir de um ponto de entrada',
    beforeName: 'alcançar todas as declarações a partir do ponto de entrada',
  },

  Uses: { words: 'usar algo', beforeName: 'usar' },
  Calls: { words: 'chamar algo', beforeName: 'chamar' },
  Delegates: { words: 'delegar a uma função própria', beforeName: 'delegar a' },
  Assigns: {
    words: 'fazer uma atribuição',
    beforeName: 'atribuir um valor a',
    beforeClause: 'atribuir um valor a uma variável',
    withPart: (value, name) => `atribuir ${value} a ${name}`,
  },
  UsesPrint: { words: 'imprimir algo', withPart: (value) => `imprimir ${value}` },

  UsesIf: { words: 'usar um `if`' },
  UsesConditional: { words: 'usar uma condicional' },
  UsesSwitch: { words: 'usar um `switch`' },
  UsesWhile: { words: 'usar um laço `while`' },
  UsesForLoop: { words: 'usar um laço `for (…; …; …)`' },
  UsesForeach: { words: 'usar um laço for-each' },
  UsesFor: { words: 'usar um laço for-each' },
  UsesRepeat: using('um laço `repeat`'),
  UsesLoop: { words: 'usar um laço' },
  UsesLambda: { words: 'usar uma função anônima' },
  Returns: { words: 'retornar um valor', withPart: (value) => `retornar ${value}` },
  UsesYield: { words: 'usar um `yield`' },
  Raises: { words: 'lançar uma exceção', beforeName: 'lançar' },
  Rescues: { words: 'capturar uma exceção', beforeName: 'capturar' },
  UsesExceptionHandling: { words: 'usar um `try`' },

  DeclaresObject: declaring('um objeto'),
  DeclaresClass: declaring('uma classe'),
  DeclaresAttribute: declaring('um atributo'),
  DeclaresMethod: declaring('um método'),
  Instantiates: {
    words: 'criar uma instância de uma classe',
    beforeName: 'criar uma instância de',
  },
  Inherits: { words: 'herdar de uma classe', beforeName: 'herdar de' },
  Includes: { words: 'usar um mixin', beforeName: 'usar o mixin' },
  UsesObjectComposition: { words: 'usar composição de objetos' },
  UsesTemplateMethod: { words: 'usar o padrão Template Method' },
  UsesDynamicPolymorphism: { words: 'usar polimorfismo' },
  UsesDynamicMethodOverload: { words: 'declarar um método duas vezes com parâmetros diferentes' },

  DeclaresInterface: declaring('uma interface'),
  DeclaresEnumeration: declaring('uma enumeração'),
  DeclaresTypeAlias: declaring('um tipo'),
  DeclaresTypeSignature: { words: 'indicar os tipos de algo', beforeName: 'indicar os tipos de' },
  Implements: { words: 'implementar uma interface', beforeName: 'implementar' },
  UsesType: { words: 'usar um tipo', beforeName: 'usar o tipo' },
  TypesAs: {
    words: 'declarar uma variável ou atributo com tipo',
    beforeName: 'declarar uma variável ou atributo do tipo',
    beforeClause: 'declarar uma variável ou atributo de um tipo',
  },
  TypesParameterAs: {
    words: 'declarar um parâmetro com tipo',
    beforeName: 'declarar um parâmetro do tipo',
    beforeClause: 'declarar um parâmetro de um tipo',
  },
  TypesReturnAs: { words: 'declarar um tipo de retorno', beforeName: 'declarar o tipo de retorno' },
  UsesStaticPolymorphism: { words: 'usar uma interface implementada por várias classes' },
  UsesStaticMethodOverload: { words: 'sobrecarregar um método' },

  UsesGuards: using('guardas'),
  UsesOtherwise: using('`otherwise`'),
  UsesPatternMatching: using('casamento de padrões'),
  UsesAnonymousVariable: using('uma variável anônima'),
  UsesComprehension: using('uma compreensão de lista'),
  UsesForComprehension: using('uma compreensão de lista'),
  UsesComposition: using('composição de funções'),
  UsesForwardComposition: using('o operador de composição para a frente'),
  UsesBackwardComposition: using('o operador de composição para trás'),
  UsesFindall: using('`findall`'),
  UsesForall: using('`forall`'),
  DeclaresFact: declaring('um fato'),
  DeclaresRule: declaring('uma regra'),
  DeclaresPredicate: declaring('um predicado'),

  UsesMath: { words: 'usar uma operação aritmética' },
  UsesLogic: { words: 'usar um operador lógico' },
  UsesCount: using('a operação de contagem'),
  UsesHash: using('a operação de hash'),
  UsesSame: using('o operador de identidade'),
  UsesNotSame: using('o operador de identidade negado'),
};

/** The article shows the gender of the noun. */
function declaring(noun: string): Phrase {
  const named = noun.startsWith('uma ') ? 'chamada' : 'chamado';
  return { words: `declarar ${noun}`, beforeName: `declarar ${noun} ${named}` };
}

/** Its name is that of the declaration in which it stands. */
function using(noun: string): Phrase {
  const words = `usar ${noun}`;
  return { words, beforeName: `${words} em`, beforeClause: `${words} em uma declaração` };
}
