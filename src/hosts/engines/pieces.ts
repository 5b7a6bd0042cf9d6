import { extensionOf } from '../../syntax/languages.ts';
import { inlineScriptsIn, isPage } from '../../syntax/inline-scripts.ts';
import { BYTE_ORDER_MARK, positionsIn } from '../../syntax/positions.ts';
import { SourceError } from '../../syntax/source-error.ts';

export interface TextFile {
  filename: string | undefined;
  text: string;
}

/** A stretch of a file that an engine reads as one program. */
export interface Piece {
  start: number;
  text: string;
}

/** A rule for JavaScript reads a page's scripts. Any other rule reads the whole file. */
export function isPageOfScripts(
  filename: string | undefined,
  extensions: readonly string[],
): boolean {
  return isPage(filename) && !extensions.includes(extensionOf(filename));
}

export function piecesOf({ filename, text }: TextFile, extensions: readonly string[]): Piece[] {
  const spans = isPageOfScripts(filename, extensions)
    ? inlineScriptsIn(text)
    : [{ start: text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, end: text.length }];
  // Tree-sitter's grammars do not end a comment at a lone carriage return.
  return spans.map(({ start, end }) => ({
    start,
    text: text.slice(start, end).replace(/\r(?!\n)/g, '\n'),
  }));
}

/** Tree-sitter reads on past a mistake, and a rule may then miss what it looks for. */
export function unreadable(
  file: TextFile,
  offset: number,
  grammar: string,
  advice = '',
): SourceError {
  const message = `This is not valid ${grammar}, as far as the rule's parser can tell.${advice}`;
  return new SourceError('syntax-error', message, positionsIn(file.text)(offset));
}
