import { quoted, series } from '../../inspections/wording.ts';
import { entryOf } from '../phrasebook.ts';
import { romanceLocale } from '../romance.ts';
import { GRAMMAR } from './grammar.ts';
import { INSPECTIONS } from './inspections.ts';
import { SMELLS } from './smells.ts';

const CASE_STYLES = {
  CamelCase: 'solo letras y dígitos',
  SnakeCase: 'palabras en minúscula o números unidos por `_`',
  RubyCase: 'palabras en minúscula unidas por `_`, o una mayúscula seguida de letras y dígitos',
};

export const SPANISH = romanceLocale({
  ...GRAMMAR,
  inspections: INSPECTIONS,
  smells: SMELLS,
  frame: {
    disallows: (description) => `Este ejercicio no permite usar ${description}.`,
    asksFor: (description) => `Este ejercicio pide usar ${description}.`,
    title: (description, purpose) => `${purpose === 'forbid' ? 'Evita' : 'Usa'} ${description}`,
    inFunction: (description, name) => `${description} en ${quoted(name)}`,
    appliesTo: (name, transitive) =>
      `Esto se aplica a ${quoted(name)}${transitive ? ' y a las funciones que usa' : ''}.`,
    lacksFunction: (name, fileCount) =>
      `Este ejercicio necesita una función llamada ${quoted(name)}, y ${fileCount > 1 ? 'estos archivos no la tienen' : 'este archivo no la tiene'}.`,
    suggests: (name) => `¿Quizás le pusiste el nombre ${quoted(name)}?`,
  },
  lacksDeclaration: (name, fileCount) =>
    `Este ejercicio necesita ${quoted(name)}, y falta su declaración en ${fileCount > 1 ? 'estos archivos' : 'este archivo'}.`,
  names: {
    tooShort: (name, size) =>
      `El nombre ${quoted(name)} es demasiado corto. Aquí los nombres tienen al menos ${size} caracteres.`,
    wrongCase: (name, style) =>
      `El nombre ${quoted(name)} no sigue el estilo de este curso: ${entryOf(CASE_STYLES, style.name)}, como en ${quoted(style.example)}.`,
    misspelled: (name, words) =>
      `Puede que el nombre ${quoted(name)} esté mal escrito: el diccionario no tiene ${series(words.map(quoted), 'ni')}.`,
    slip: (name, intended) => `Escribiste ${quoted(name)}. ¿Quisiste decir ${quoted(intended)}?`,
  },
});
