import type { SourceFile } from '../../../syntax/parse.ts';
import { positionsIn } from '../../../syntax/positions.ts';
import type { Language } from '../languages/language.ts';
import type { Term } from './terms.ts';

/** A file that is known only by its semantic tree. To the analysis of JavaScript it is empty. */
export interface TranslatedFile extends SourceFile {
  tree: Term;
  /** Absent for a tree that was given as it is. */
  language: Language | undefined;
}

/** It can be a file of a `Program`, so that expectations and smells are asked of it as of any. */
export function translatedFile({
  text,
  filename,
  tree,
  language,
}: Pick<TranslatedFile, 'text' | 'filename' | 'tree' | 'language'>): TranslatedFile {
  return {
    text,
    filename,
    tree,
    language,
    program: { type: 'Program', start: 0, end: text.length, body: [], sourceType: 'script' },
    comments: [],
    typescript: false,
    positionAt: positionsIn(text),
  };
}

export function isTranslated(file: SourceFile): file is TranslatedFile {
  return 'tree' in file;
}
