import type { SourceFile } from '../../../syntax/parse.ts';
import { OPERATOR_NAMES } from '../inspections/catalogue/operators.ts';
import { isTranslated } from '../tree/translated-file.ts';
import type { Language } from './language.ts';

const USUAL_WORDS = { 'console.log': 'print', 'for…of': 'for', let: '' };

/** Messages quote JavaScript. To a student of Python, "use `&&`" becomes "use `and`". */
export function respelled(message: string, file: SourceFile): string {
  const language = isTranslated(file) ? file.language : undefined;
  if (!language) return message;
  const words = wordsOf(language);
  return message.replace(/ ?`([^`]+)`/g, (quote, code: string) => {
    const own = words.get(code);
    return own === undefined ? quote : own && quote.replace(code, () => own);
  });
}

function wordsOf({ operators, words }: Language): Map<string, string> {
  const signs = Object.entries(operators).flatMap(([own, operator]): [string, string][] => {
    const sign = OPERATOR_NAMES.get(operator);
    // A word such as `length` may be a name of the student's.
    return sign && !/\w/.test(sign) ? [[sign, own]] : [];
  });
  // Of two spellings of an operator, the first stays.
  return new Map([...signs.reverse(), ...Object.entries({ ...USUAL_WORDS, ...words })]);
}
