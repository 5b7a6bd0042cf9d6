import { positionsIn } from '../../../../syntax/positions.ts';
import { SourceError } from '../../../../syntax/source-error.ts';
import type { Translator } from '../language.ts';
import { Reader } from '../reader.ts';
import { DECLARATIONS } from './declarations.ts';
import { EXPRESSIONS } from './expressions.ts';
import { PYTHON_2 } from './index.ts';
import { indentsInBrackets, layoutMistakeIn } from './layout.ts';
import { mistakeIn } from './mistakes.ts';
import { PYTHON_2_RULES, STATEMENTS } from './statements.ts';

export const translate: Translator = ({ text, parse, language }) => {
  const root = parse(indentsInBrackets(text));
  const isOld = language.name === PYTHON_2.name;
  const mistake = layoutMistakeIn(root, text, isOld) ?? mistakeIn(root, isOld);
  if (mistake) {
    throw new SourceError('syntax-error', mistake.message, positionsIn(text)(mistake.node.start));
  }
  const dialect = isOld ? PYTHON_2_RULES : {};
  return Reader.of(language.operators, DECLARATIONS, STATEMENTS, EXPRESSIONS, dialect).term(root);
};
