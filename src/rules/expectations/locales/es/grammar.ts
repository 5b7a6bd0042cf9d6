import type { Grammar, Part } from '../phrasebook.ts';

const el = (noun: string): Part => ({ noun, inside: `en el ${noun}`, whose: `cuyo ${noun}` });
const la = (noun: string): Part => ({ noun, inside: `en la ${noun}`, whose: `cuya ${noun}` });

const NEGATIVES: Partial<Record<string, string>> = { un: 'ningún', una: 'ninguna', algo: 'nada' };

export const GRAMMAR: Grammar = {
  theProgram: 'el programa',
  relative: { code: 'código', that: 'que', inWhich: 'donde' },
  words: {
    must: 'debe',
    not: 'no',
    nor: 'ni',
    with: 'con',
    as: 'como',
    inAll: 'en total',
    use: 'usar',
    call: 'llamar a',
    something: 'algo',
    aVariable: 'una variable',
    except: 'que no sea',
    like: 'cuyo nombre contenga',
    unlike: 'cuyo nombre no contenga',
  },
  conjunction(junction, next): string {
    if (junction === 'and') return next.startsWith('i') ? 'e' : 'y';
    return next.startsWith('o') ? 'u' : 'o';
  },
  negative: (phrase) =>
    phrase.replace(
      /(?<=^\S+ (?:a |de |en |los tipos de )?)(un|una|algo)(?= |$)/,
      (word) => NEGATIVES[word] ?? word,
    ),
  times(comparison, bound): string {
    const times = bound === 1 ? 'una vez' : `${bound} veces`;
    return {
      'at least': `al menos ${times}`,
      'at most': `como máximo ${times}`,
      exactly: `exactamente ${times}`,
      'more than': `más de ${times}`,
      'or more': `${times} o más`,
    }[comparison];
  },
  subjunctives: {
    alcanzar: 'alcance',
    asignar: 'asigne',
    capturar: 'capture',
    crear: 'cree',
    declarar: 'declare',
    delegar: 'delegue',
    devolver: 'devuelva',
    hacer: 'haga',
    heredar: 'herede',
    implementar: 'implemente',
    imprimir: 'imprima',
    indicar: 'indique',
    lanzar: 'lance',
    llamar: 'llame',
    sobrecargar: 'sobrecargue',
    usar: 'use',
  },
  matchers: {
    anything: { noun: 'cualquier valor' },
    true: { noun: '`true`' },
    false: { noun: '`false`' },
    nil: { noun: 'el valor nulo' },
    self: { noun: 'el propio objeto' },
    literal: { noun: 'un literal' },
    nonliteral: { noun: 'algo que no sea un literal' },
    math: { noun: 'una operación aritmética', asValue: 'el resultado de una operación aritmética' },
    logic: { noun: 'una operación lógica', asValue: 'el resultado de una operación lógica' },
    'any number': { noun: 'un número' },
    'any string': { noun: 'una cadena' },
    reference: { noun: 'una variable' },
  },
  parts: {
    body: el('cuerpo'),
    cases: la('lista de casos'),
    collection: la('colección'),
    condition: la('condición'),
    content: el('contenido'),
    '`default` case': el('caso por defecto'),
    '`else` branch': la('rama `else`'),
    'first branch': la('primera rama'),
    result: el('resultado'),
    start: la('inicialización'),
    step: el('paso'),
    value: el('valor'),
  },
};
