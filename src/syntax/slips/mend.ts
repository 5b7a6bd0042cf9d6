import type { Span } from '../nodes.ts';
import type { Lexeme } from './lexemes.ts';

/** Where the parser gave up, in its own words. */
export interface Failure {
  message: string;
  index: number;
}

/** Code that does not parse. */
export interface Broken {
  text: string;
  failure: Failure;
  lexemes: Lexeme[];
  /** The place in `lexemes` of the first one that the parser did not take. */
  stop: number;
  /** The line in the whole file, which may be a page around this code. */
  lineAt: (index: number) => number;
}

export interface Edit extends Span {
  text: string;
}

/** A slip that may have been made, and the edits that would put it right. */
export interface Mend {
  index: number;
  message: string;
  /** In source order. */
  edits: Edit[];
  /** Whether it is telling enough to be named though its line holds another slip. */
  isTelling?: boolean;
}

export function insertion(index: number, text: string): Edit {
  return { start: index, end: index, text };
}

export function replacement({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

/** The parser reports a `try` without its `catch` at the `try`, though the slip is after it. */
export function mayLieAhead({ message }: Failure): boolean {
  return message.startsWith('Missing catch');
}

export function lineAround(text: string, index: number): Span {
  const start = index === 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1;
  const length = text.slice(index).search(/[\r\n]|$/);
  return { start, end: index + length };
}
