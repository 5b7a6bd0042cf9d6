import { MOST_METHODS, MOST_PARAMETERS } from '../../smells/catalogue/design.ts';
import { MOST_STATEMENTS } from '../../smells/catalogue/size.ts';
import type { SmellWords } from '../../query.ts';

export const SMELLS: Record<string, SmellWords> = {
  HasRedundantIf: {
    description: 'un `if` que solo elige entre `true` y `false`',
    message: 'Esto solo elige entre `true` y `false`.',
    hint: 'La condición ya da la respuesta. Úsala directamente, o niégala si necesitas lo contrario.',
  },
  HasEmptyIfBranches: {
    description: 'un `if` con las ramas vacías',
    message: 'Este `if` no hace nada, porque no tiene código.',
    hint: 'Complétalo o quítalo. Un `;` justo después de la condición también puede terminar un `if`.',
  },
  ShouldInvertIfCondition: {
    description: 'un `if` con código solo en el `else`',
    message: 'Este `if` solo tiene código en el `else`.',
    hint: 'Pregunta lo contrario y mueve el código a la primera rama.',
  },
  HasEqualIfBranches: {
    description: 'un `if` con las dos ramas iguales',
    message: 'Las dos ramas son iguales, así que la condición no cambia nada.',
    hint: 'Cambia una de las ramas, o deja el código una sola vez y quita la condición.',
  },
  HasUnreachableCode: {
    description: 'código inalcanzable',
    message: 'Este código nunca se ejecuta, porque el anterior no deja llegar hasta aquí.',
    hint: 'Ponlo antes o quítalo.',
  },
  DiscardsExceptions: {
    description: 'una captura de excepciones que está vacía o solo imprime',
    message: 'Al capturar así la excepción, el programa sigue como si nada hubiera fallado.',
    hint: 'Resuelve el error aquí, o deja que llegue a un código que pueda hacerlo.',
  },
  HasRedundantLocalVariableReturn: {
    description: 'una variable que se crea solo para devolverla',
    message: 'Esta variable se crea solo para devolverla en la línea siguiente.',
    hint: 'Devuelve el valor directamente.',
  },
  HasRedundantLambda: {
    description: 'una función anónima que solo pasa su parámetro a otra',
    message: 'Esta función solo le pasa su parámetro a otra función.',
    hint: 'Puedes usar esa otra función directamente, si recibe solo ese argumento.',
  },
  HasRedundantParameter: {
    description: 'una función con nombre que solo pasa sus parámetros a otra',
    message: 'Esta función solo le pasa a otra lo que recibe.',
    hint: 'Fíjate si se puede usar la otra función directamente.',
  },
  HasLongParameterList: {
    description: `una función o método con más de ${MOST_PARAMETERS} parámetros`,
    message: `Esta función tiene más de ${MOST_PARAMETERS} parámetros, y es fácil confundirlos.`,
    hint: 'Agrupa los valores que van juntos, o divide la función.',
  },
  HasTooManyMethods: {
    description: `un objeto o clase con más de ${MOST_METHODS} métodos`,
    message: `Esto tiene más de ${MOST_METHODS} métodos, así que probablemente hace varias tareas.`,
    hint: 'Divídelo en partes que hagan una sola tarea cada una.',
  },
  UsesNamedSelfReference: {
    description: 'un método que se refiere a su propio objeto por el nombre',
    message: 'Este método se refiere a su propio objeto por el nombre.',
    hint: 'Escribe `this` o `self`. En JavaScript, el método no debe ser una función flecha.',
  },
  HasRedundantBooleanComparison: {
    description: 'una comparación con `true` o `false`',
    message: 'No hace falta comparar con `true` ni con `false`.',
    hint: 'Usa el valor directamente, o niégalo si necesitas lo contrario.',
  },
  DoesNilTest: {
    description: 'una comparación con el valor nulo',
    message: 'Esto compara un valor con el valor nulo.',
    hint: 'Fíjate si el valor puede existir siempre, por ejemplo como una lista vacía o un valor por defecto.',
  },
  DoesTypeTest: {
    description: 'una comparación con una cadena fija',
    message: 'Esto decide qué hacer comparando con una cadena fija.',
    hint: 'Si la cadena representa un tipo de cosa, dale a cada tipo su propio método.',
  },
  ShouldUseStrictComparators: {
    description: '`==` o `!=`',
    message:
      '`==` y `!=` convierten los valores antes de compararlos, así que `0 == ""` es verdadero.',
    hint: 'Escribe `===` o `!==`.',
  },
  HasAssignmentCondition: {
    description: 'una asignación como condición',
    message: 'Esta condición cambia un valor en lugar de compararlo.',
    hint: 'Para comparar, escribe `==`, o `===` en JavaScript. Para asignar, usa una línea aparte.',
  },
  HasAssignmentReturn: {
    description: 'una asignación dentro de un `return`',
    message: 'Este `return` además cambia un valor.',
    hint: 'Asigna en una línea y devuelve en la siguiente. Para comparar, escribe `==`, o `===` en JavaScript.',
  },
  ReturnsNil: {
    description: 'un `return` del valor nulo',
    message: 'Esto devuelve el valor nulo, y quien llame tendrá que comprobarlo cada vez.',
    hint: 'Devuelve un valor que se pueda usar, o lanza un error.',
  },
  DoesConsolePrint: {
    description: 'código que imprime en la consola',
    message: 'Esto imprime en la consola.',
    hint: 'Devuelve el valor, para que otro código pueda usarlo. Quita las impresiones que quedaron de la depuración.',
  },
  'JavaScript#UsesVarInsteadOfLet': {
    description: '`var`',
    message: 'Una variable creada con `var` es visible fuera de su bloque.',
    hint: 'Escribe `let`, o `const` si nunca cambia.',
  },
  HasTooShortIdentifiers: {
    description: 'un nombre demasiado corto',
    message: 'Este nombre es demasiado corto.',
    hint: 'Elige un nombre que diga qué guarda o qué hace.',
  },
  HasWrongCaseIdentifiers: {
    description: 'un nombre escrito en otro estilo',
    message: 'Este nombre no sigue el estilo de este curso.',
    hint: 'Cámbialo en todos los lugares donde se usa.',
  },
  HasMisspelledIdentifiers: {
    description: 'un nombre con una palabra que no está en el diccionario',
    message: 'Este nombre tiene una palabra que no está en el diccionario.',
    hint: 'Revisa la ortografía y escribe las palabras completas.',
  },
  HasDeclarationTypos: {
    description: 'una declaración con un nombre casi igual al pedido',
    message: 'Este nombre parece tener un error de escritura.',
    hint: 'El nombre debe coincidir exactamente, incluidas las mayúsculas.',
  },
  HasUsageTypos: {
    description: 'un nombre casi igual al pedido',
    message: 'Este nombre parece tener un error de escritura.',
    hint: 'El nombre debe coincidir exactamente, incluidas las mayúsculas.',
  },
  HasCodeDuplication: {
    description: 'una función con el mismo cuerpo que otra',
    message: 'Esto tiene el mismo cuerpo que una función anterior.',
    hint: 'Deja el código en una sola función y llámala desde la otra.',
  },
  HasEmptyRepeat: {
    description: 'un `repeat` vacío',
    message: 'Este `repeat` no hace nada, porque no tiene código.',
    hint: 'Complétalo o quítalo.',
  },
  HasRedundantRepeat: {
    description: 'un `repeat` que se ejecuta una sola vez',
    message: 'Este `repeat` se ejecuta una sola vez.',
    hint: 'Deja el código y quita el `repeat`.',
  },
  HasRedundantGuards: {
    description: 'guardas que solo eligen entre verdadero y falso',
    message: 'Estas guardas solo eligen entre verdadero y falso.',
    hint: 'La condición ya da la respuesta. Úsala directamente, o niégala si necesitas lo contrario.',
  },
  ShouldUseOtherwise: {
    description: '`True` como última guarda',
    message: 'La última guarda es `True`.',
    hint: 'Escribe `otherwise`, que deja claro que cubre los demás casos.',
  },
  HasRedundantReduction: {
    description: 'un `is` sin nada que calcular',
    message: 'Este `is` no tiene nada que calcular.',
    hint: 'Usa el valor directamente.',
  },
  IsLongCode: {
    description: `una función con más de ${MOST_STATEMENTS} sentencias seguidas`,
    message: `Aquí hay más de ${MOST_STATEMENTS} sentencias seguidas.`,
    hint: 'Lleva cada paso a una función con su propio nombre.',
  },
  OverridesEqualOrHashButNotBoth: {
    description: 'una clase que redefine la igualdad o el hash, pero no ambos',
    message: 'Esta clase redefine la igualdad o el hash, pero no ambos.',
    hint: 'Redefine los dos, para que los objetos iguales tengan el mismo hash.',
  },
  UsesCut: {
    description: 'el corte (`!`)',
    message: 'Este corte (`!`) descarta otras soluciones.',
    hint: 'Escribe condiciones que indiquen cuándo se aplica cada cláusula.',
  },
  UsesFail: {
    description: '`fail`',
    message: 'Esto usa `fail` para forzar un fallo.',
    hint: 'Describe lo que es cierto: lo demás ya es falso. Si hace falta, usa `not` o `forall`.',
  },
  UsesUnificationOperator: {
    description: 'el operador de unificación (`=`)',
    message: 'Esto unifica de forma explícita, con `=`.',
    hint: 'Escribe el valor, o la misma variable, directamente donde hace falta.',
  },
};
