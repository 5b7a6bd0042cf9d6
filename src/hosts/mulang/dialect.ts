import { inspectionNames } from '../../rules/expectations/inspections/catalogue/index.ts';
import { OPERATOR_NAMES } from '../../rules/expectations/inspections/catalogue/operators.ts';
import { languageNamed, LANGUAGES } from '../../rules/expectations/languages/index.ts';
import type { Language, Normalization } from '../../rules/expectations/languages/language.ts';
import { unknownName } from '../../syntax/unknown-names.ts';
import { mistake } from '../../validation/mistakes.ts';
import { TEXT } from '../../validation/scalars.ts';

/** What `originalLanguage` can name, and a sample's own language is by default. */
export type Dialect = Language | 'JavaScript';

export const DIALECT = TEXT.map((name, key): Dialect => {
  const dialect = /^(java|type)script$/i.test(name) ? 'JavaScript' : languageNamed(name);
  if (dialect) return dialect;
  const known = ['JavaScript', ...LANGUAGES.map((language) => language.name)];
  throw mistake(key, unknownName('language', name, known));
});

const JAVASCRIPT: Normalization = {
  convertObjectVariableIntoObject: true,
  convertLambdaVariableIntoFunction: true,
  convertObjectLevelFunctionIntoMethod: true,
  convertObjectLevelLambdaVariableIntoMethod: true,
  convertObjectLevelVariableIntoAttribute: true,
  sortSequenceDeclarations: 'SortUniqueNonVariables',
};

export function normalizationOf(dialect: Dialect | undefined): Normalization | undefined {
  return dialect === 'JavaScript' ? JAVASCRIPT : dialect?.normalization;
}

/** In Python `Uses:and` means `UsesAnd`, and `Uses:def` means `DeclaresComputation`. */
export function correctionsFor(dialect: Dialect | undefined): Record<string, string> {
  if (!dialect) return {};
  const spellings =
    dialect === 'JavaScript'
      ? [...OPERATOR_NAMES].map(([operator, spelling]) => [spelling, operator])
      : Object.entries(dialect.operators);
  const keywords = dialect === 'JavaScript' ? [] : Object.entries(dialect.keywords ?? {});
  const known = new Set(inspectionNames());
  const meanings = [
    ...spellings
      .filter(([spelling, operator]) => spelling !== '*' && known.has(`Uses${operator}`))
      .flatMap(([spelling = '', operator]) =>
        // A student may declare a function of their own called `not`.
        (/\w/.test(spelling) ? ['Uses'] : ['Uses', 'Declares']).map((verb) => [
          `${verb}:${spelling}`,
          `${verb}${operator}`,
        ]),
      ),
    ...keywords.map(([keyword, inspection]) => [`Uses:${keyword}`, inspection]),
  ];
  return Object.fromEntries<string>(
    meanings.flatMap(([written, meant]) =>
      ['', 'Not:'].map((sign): [string, string] => [`${sign}${written}`, `${sign}${meant}`]),
    ),
  );
}
