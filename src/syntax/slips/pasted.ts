import { replacement, type Broken, type Mend } from './mend.ts';

const MARKERS = /^<{7}(?: .*)?$|^={7}\r?$[^]*?(?:^>{7}.*|(?![^]))|^>{7}(?: .*)?$/gm;
const FENCES = /^ *```\w*$/gm;
const DOCSTRINGS = /^ *("""|''')[^]*?\1/gm;

/** Whole lines that are not code. */
export function* pastedMends({ text }: Broken): Generator<Mend> {
  yield* withoutAll(
    MARKERS,
    text,
    'This is a merge conflict marker from Git. Keep one version of the code, and delete the ' +
      '`<<<<<<<`, `=======` and `>>>>>>>` lines.',
  );
  yield* withoutAll(
    FENCES,
    text,
    'These backticks mark code in a chat or in Markdown. Delete the line.',
  );
  yield* withoutAll(
    DOCSTRINGS,
    text,
    'Triple quotes are Python. Type `/*` and `*/` around a comment.',
  );
}

function withoutAll(pattern: RegExp, text: string, message: string): Mend[] {
  const edits = [...text.matchAll(pattern)]
    .slice(0, 100)
    .map(({ index, 0: found }) => replacement({ start: index, end: index + found.length }, ''));
  return edits[0] ? [{ index: edits[0].start, message, edits, isTelling: true }] : [];
}
