import { quoted, series } from '../../inspections/wording.ts';
import { entryOf } from '../phrasebook.ts';
import { romanceLocale } from '../romance.ts';
import { GRAMMAR } from './grammar.ts';
import { INSPECTIONS } from './inspections.ts';
import { SMELLS } from './smells.ts';

const CASE_STYLES = {
  CamelCase: 'só letras e dígitos',
  SnakeCase: 'palavras em minúsculas ou números unidos por `_`',
  RubyCase: 'palavras em minúsculas unidas por `_`, ou uma maiúscula seguida de letras e dígitos',
};

/** As it is written in Brazil. */
export const PORTUGUESE = romanceLocale({
  ...GRAMMAR,
  inspections: INSPECTIONS,
  smells: SMELLS,
  frame: {
    disallows: (description) => `Este exercício não permite usar ${description}.`,
    asksFor: (description) => `Este exercício pede que você use ${description}.`,
    title: (description, purpose) => `${purpose === 'forbid' ? 'Evita' : 'Usa'} ${description}`,
    inFunction: (description, name) => `${description} em ${quoted(name)}`,
    appliesTo: (name, transitive) =>
      `Isto vale para ${quoted(name)}${transitive ? ' e para as funções que ela usa' : ''}.`,
    lacksFunction: (name, fileCount) =>
      `Este exercício precisa de uma função chamada ${quoted(name)}, e ela não está ${fileCount > 1 ? 'nestes arquivos' : 'neste arquivo'}.`,
    suggests: (name) => `Será que você usou o nome ${quoted(name)}?`,
  },
  lacksDeclaration: (name, fileCount) =>
    `Este exercício precisa de ${quoted(name)}, e falta sua declaração ${fileCount > 1 ? 'nestes arquivos' : 'neste arquivo'}.`,
  names: {
    tooShort: (name, size) =>
      `O nome ${quoted(name)} é curto demais. Aqui os nomes têm pelo menos ${size} caracteres.`,
    wrongCase: (name, style) =>
      `O nome ${quoted(name)} não segue o estilo deste curso: ${entryOf(CASE_STYLES, style.name)}, como em ${quoted(style.example)}.`,
    misspelled: (name, words) =>
      `O nome ${quoted(name)} pode estar escrito errado: o dicionário não tem ${series(words.map(quoted), 'nem')}.`,
    slip: (name, intended) => `Você escreveu ${quoted(name)}. Quis dizer ${quoted(intended)}?`,
  },
});
