import { SourceError, type SourceProblem } from '../../../syntax/source-error.ts';
import type { Term } from '../tree/terms.ts';
import { translatedFile, type TranslatedFile } from '../tree/translated-file.ts';

/** @throws {SourceError} if the translation is a problem */
export function fileFrom(
  translation: Term | SourceProblem,
  source: Pick<TranslatedFile, 'text' | 'filename' | 'language'>,
): TranslatedFile {
  if ('tag' in translation) return translatedFile({ ...source, tree: translation });
  const { code, message, line, column = 1 } = translation;
  throw new SourceError(code, message, line === undefined ? undefined : { line, column });
}
