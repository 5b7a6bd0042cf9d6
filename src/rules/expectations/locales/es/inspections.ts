import type { Phrase } from '../phrasebook.ts';

export const INSPECTIONS: Record<string, Phrase> = {
  Declares: { words: 'declarar algo', beforeName: 'declarar' },
  DeclaresVariable: declaring('una variable'),
  DeclaresConstant: declaring('una constante'),
  DeclaresFunction: declaring('una función'),
  DeclaresProcedure: declaring('un procedimiento'),
  DeclaresComputation: {
    words: 'declarar una función o método',
    beforeName: 'declarar una función o método con el nombre',
  },
  DeclaresComputationWithArity0: declaring('una función sin parámetros'),
  DeclaresComputationWithArity1: declaring('una función de un parámetro'),
  DeclaresComputationWithArity2: declaring('una función de dos parámetros'),
  DeclaresComputationWithArity3: declaring('una función de tres parámetros'),
  DeclaresComputationWithArity4: declaring('una función de cuatro parámetros'),
  DeclaresComputationWithArity5: declaring('una función de cinco parámetros'),
  DeclaresRecursively: declaring('una función recursiva'),
  DeclaresEntryPoint: declaring('un punto de entrada'),
  UsesRecursion: {
    words: 'usar recursión',
    beforeName: 'usar recursión en',
    beforeClause: 'usar recursión en una función',
  },
  SubordinatesDeclarationsTo: {
    words: 'alcanzar todas las declaraciones desde una sola',
    beforeName: 'alcanzar todas las declaraciones desde',
    beforeClause: 'alcanzar todas las declaraciones desde una',
  },
  SubordinatesDeclarationsToEntryPoint: {
    words: 'alcanzar todas las declaraciones desde un punto de entrada',
    beforeName: 'alcanzar todas las declaraciones desde el punto de entrada',
  },

  Uses: { words: 'usar algo', beforeName: 'usar' },
  Calls: { words: 'llamar a algo', beforeName: 'llamar a' },
  Delegates: { words: 'delegar en una función propia', beforeName: 'delegar en' },
  Assigns: {
    words: 'hacer una asignación',
    beforeName: 'asignar un valor a',
    beforeClause: 'asignar un valor a una variable',
    withPart: (value, name) => `asignar ${value} a ${name}`,
  },
  UsesPrint: { words: 'imprimir algo', withPart: (value) => `imprimir ${value}` },

  UsesIf: { words: 'usar un `if`' },
  UsesConditional: { words: 'usar un condicional' },
  UsesSwitch: { words: 'usar un `switch`' },
  UsesWhile: { words: 'usar un bucle `while`' },
  UsesForLoop: { words: 'usar un bucle `for (…; …; …)`' },
  UsesForeach: { words: 'usar un bucle for-each' },
  UsesFor: { words: 'usar un bucle for-each' },
  UsesRepeat: using('un bucle `repeat`'),
  UsesLoop: { words: 'usar un bucle' },
  UsesLambda: { words: 'usar una función anónima' },
  Returns: { words: 'devolver un valor', withPart: (value) => `devolver ${value}` },
  UsesYield: { words: 'usar un `yield`' },
  Raises: { words: 'lanzar una excepción', beforeName: 'lanzar' },
  Rescues: { words: 'capturar una excepción', beforeName: 'capturar' },
  UsesExceptionHandling: { words: 'usar un `try`' },

  DeclaresObject: declaring('un objeto'),
  DeclaresClass: declaring('una clase'),
  DeclaresAttribute: declaring('un atributo'),
  DeclaresMethod: declaring('un método'),
  Instantiates: { words: 'crear una instancia de una clase', beforeName: 'crear una instancia de' },
  Inherits: { words: 'heredar de una clase', beforeName: 'heredar de' },
  Includes: { words: 'usar un mixin', beforeName: 'usar el mixin' },
  UsesObjectComposition: { words: 'usar composición de objetos' },
  UsesTemplateMethod: { words: 'usar un método plantilla' },
  UsesDynamicPolymorphism: { words: 'usar polimorfismo' },
  UsesDynamicMethodOverload: { words: 'declarar un método dos veces con distintos parámetros' },

  DeclaresInterface: declaring('una interfaz'),
  DeclaresEnumeration: declaring('una enumeración'),
  DeclaresTypeAlias: declaring('un tipo'),
  DeclaresTypeSignature: { words: 'indicar los tipos de algo', beforeName: 'indicar los tipos de' },
  Implements: { words: 'implementar una interfaz', beforeName: 'implementar' },
  UsesType: { words: 'usar un tipo', beforeName: 'usar el tipo' },
  TypesAs: {
    words: 'declarar una variable o atributo con tipo',
    beforeName: 'declarar una variable o atributo de tipo',
    beforeClause: 'declarar una variable o atributo de un tipo',
  },
  TypesParameterAs: {
    words: 'declarar un parámetro con tipo',
    beforeName: 'declarar un parámetro de tipo',
    beforeClause: 'declarar un parámetro de un tipo',
  },
  TypesReturnAs: {
    words: 'declarar un tipo de retorno',
    beforeName: 'declarar el tipo de retorno',
  },
  UsesStaticPolymorphism: { words: 'usar una interfaz implementada por varias clases' },
  UsesStaticMethodOverload: { words: 'sobrecargar un método' },

  UsesGuards: using('guardas'),
  UsesOtherwise: using('`otherwise`'),
  UsesPatternMatching: using('coincidencia de patrones'),
  UsesAnonymousVariable: using('una variable anónima'),
  UsesComprehension: using('una lista por comprensión'),
  UsesForComprehension: using('una lista por comprensión'),
  UsesComposition: using('composición de funciones'),
  UsesForwardComposition: using('el operador de composición hacia adelante'),
  UsesBackwardComposition: using('el operador de composición hacia atrás'),
  UsesFindall: using('`findall`'),
  UsesForall: using('`forall`'),
  DeclaresFact: declaring('un hecho'),
  DeclaresRule: declaring('una regla'),
  DeclaresPredicate: declaring('un predicado'),

  UsesMath: { words: 'usar una operación aritmética' },
  UsesLogic: { words: 'usar un operador lógico' },
  UsesCount: using('la operación de contar'),
  UsesHash: using('la operación de hash'),
  UsesSame: using('el operador de identidad'),
  UsesNotSame: using('el operador de identidad negado'),
};

/** The article shows the gender of the noun. */
function declaring(noun: string): Phrase {
  const named = noun.startsWith('una ') ? 'llamada' : 'llamado';
  return { words: `declarar ${noun}`, beforeName: `declarar ${noun} ${named}` };
}

/** Its name is that of the declaration in which it stands. */
function using(noun: string): Phrase {
  const words = `usar ${noun}`;
  return { words, beforeName: `${words} en`, beforeClause: `${words} en una declaración` };
}
