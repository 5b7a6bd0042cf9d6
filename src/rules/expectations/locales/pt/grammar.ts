import type { Grammar, Part } from '../phrasebook.ts';

const o = (noun: string): Part => ({ noun, inside: `no ${noun}`, whose: `cujo ${noun}` });
const a = (noun: string): Part => ({ noun, inside: `na ${noun}`, whose: `cuja ${noun}` });

const NEGATIVES: Partial<Record<string, string>> = { um: 'nenhum', uma: 'nenhuma', algo: 'nada' };

export const GRAMMAR: Grammar = {
  theProgram: 'o programa',
  relative: { code: 'código', that: 'que', inWhich: 'em que' },
  words: {
    must: 'deve',
    not: 'não',
    nor: 'nem',
    with: 'com',
    as: 'como',
    inAll: 'no total',
    use: 'usar',
    call: 'chamar',
    something: 'algo',
    aVariable: 'uma variável',
    except: 'que não seja',
    like: 'cujo nome contenha',
    unlike: 'cujo nome não contenha',
  },
  conjunction: (junction) => (junction === 'and' ? 'e' : 'ou'),
  negative: (phrase) =>
    phrase.replace(
      /(?<=^\S+ (?:a |de |os tipos de )?)(um|uma|algo)(?= |$)/,
      (word) => NEGATIVES[word] ?? word,
    ),
  times(comparison, bound): string {
    const times = bound === 1 ? 'uma vez' : `${bound} vezes`;
    return {
      'at least': `pelo menos ${times}`,
      'at most': `no máximo ${times}`,
      exactly: `exatamente ${times}`,
      'more than': `mais de ${times}`,
      'or more': `${times} ou mais`,
    }[comparison];
  },
  subjunctives: {
    alcançar: 'alcance',
    atribuir: 'atribua',
    capturar: 'capture',
    chamar: 'chame',
    criar: 'crie',
    declarar: 'declare',
    delegar: 'delegue',
    fazer: 'faça',
    herdar: 'herde',
    implementar: 'implemente',
    imprimir: 'imprima',
    indicar: 'indique',
    lançar: 'lance',
    retornar: 'retorne',
    sobrecarregar: 'sobrecarregue',
    usar: 'use',
  },
  matchers: {
    anything: { noun: 'qualquer valor' },
    true: { noun: '`true`' },
    false: { noun: '`false`' },
    nil: { noun: 'o valor nulo' },
    self: { noun: 'o próprio objeto' },
    literal: { noun: 'um literal' },
    nonliteral: { noun: 'algo que não seja um literal' },
    math: { noun: 'uma operação aritmética', asValue: 'o resultado de uma operação aritmética' },
    logic: { noun: 'uma operação lógica', asValue: 'o resultado de uma operação lógica' },
    'any number': { noun: 'um número' },
    'any string': { noun: 'uma string' },
    reference: { noun: 'uma variável' },
  },
  parts: {
    body: o('corpo'),
    cases: a('lista de casos'),
    collection: a('coleção'),
    condition: a('condição'),
    content: o('conteúdo'),
    '`default` case': o('caso padrão'),
    '`else` branch': o('ramo `else`'),
    'first branch': o('primeiro ramo'),
    result: o('resultado'),
    start: a('inicialização'),
    step: o('passo'),
    value: o('valor'),
  },
};
