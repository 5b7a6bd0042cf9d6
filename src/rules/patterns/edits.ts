import type { Span } from '../../syntax/nodes.ts';

export interface Edit extends Span {
  text: string;
}

/** The edits are in order and do not overlap. `offset` is where `text` starts in their count. */
export function applyEdits(text: string, edits: readonly Edit[], offset = 0): string {
  let result = '';
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start - offset) + edit.text;
    done = edit.end - offset;
  }
  return result + text.slice(done);
}
