import { findSlip, type Reparse } from './slips/find-slip.ts';
import type { Broken, Failure } from './slips/mend.ts';

const CURLY_QUOTE = /[“”„‘’‚«»]/;
const WORD_PROCESSOR = 'as word processors and chat apps put in';

/** The likely cause of a failure to parse a program, and where it is. */
export function explainFailure(
  text: string,
  { message, index }: Failure,
  reparse: Reparse,
  lineAt: Broken['lineAt'],
): Failure {
  const cause = unseenCause(message, text, index);
  if (cause) return { message: cause, index };
  return findSlip(text, { message: withoutPosition(message), index }, reparse, lineAt);
}

/** The parser's message, or the cause where it is one that an author cannot see in the code. */
export function explainSyntaxError(message: string, text: string, index: number): string {
  return unseenCause(message, text, index) ?? withoutPosition(message);
}

function unseenCause(message: string, text: string, index: number): string | undefined {
  const character = text.charAt(index);
  // In "hello” the error is at the quote that is right.
  const suspects = message.startsWith('Unterminated string')
    ? (/.*/.exec(text.slice(index))?.[0] ?? '')
    : character;
  const quote = CURLY_QUOTE.exec(suspects)?.[0];
  if (quote) {
    const straight = /[‘’‚]/.test(quote) ? "'" : '"';
    return `${quote} is a curly quote, ${WORD_PROCESSOR}. Type a straight ${straight} instead.`;
  }
  if (/[–—−]/.test(character)) {
    return `${character} is a long dash, ${WORD_PROCESSOR}. Type - or -- instead.`;
  }
  if (character === '…') return `… is one character, ${WORD_PROCESSOR}. Type three dots instead.`;
  if (/[\p{Cf}\p{Cc}]/u.test(character) && message.startsWith('Unexpected character')) {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `There is an invisible character here (U+${code}). Delete it, or type the line again.`;
  }
  if (/^<!doctype html/i.test(text.slice(Math.max(index - 1, 0), index + 14))) {
    return 'This is a web page, not a script. Give the file a name that ends in .html.';
  }
  return undefined;
}

function withoutPosition(message: string): string {
  return message.replace(/ \(\d+:\d+\)$/, '');
}
