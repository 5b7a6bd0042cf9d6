import type { Span } from '../nodes.ts';
import { positionsIn } from '../positions.ts';
import { SourceError } from '../source-error.ts';

/** Code that stands in a page just as a browser runs it. */
export interface InlineScript extends Span {
  /** A handler's code is a function's body, as a CommonJS file is. */
  sourceType: 'script' | 'module' | 'unambiguous' | 'commonjs';
  /** As in `onclick="…"` and `href="javascript:…"`. */
  inAttribute?: true;
}

/** Whether the page spells the code out. HTML reads every line end as `\n`. */
export function isWrittenAt({ start, end }: Span, html: string, code: string): boolean {
  return html.slice(start, end).replace(/\r\n?/g, '\n') === code;
}

/** Encoded code has no places in the page to report or change, and must not pass unseen. */
export function unreadableCode(message: string, html: string, offset: number): SourceError {
  return new SourceError('syntax-error', message, positionsIn(html)(offset));
}
