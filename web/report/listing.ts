import { count } from '../../src/output/wording.ts';
import type { FileReport } from '../../src/grading/class-report.ts';
import { element } from '../common/element.ts';
import { inBatches } from './batches.ts';
import { codeLines, type Stretch } from './code-lines.ts';
import { notesView, type Note } from './notes.ts';

type PlacedNote = Note & Partial<Record<'line' | 'column' | 'endLine' | 'endColumn', number>>;

const LINES_AT_ONCE = 300;
/** More than a line that is drawn can show apart. */
const MOST_MARKS = 200;

/** A file's code, with each finding under its line, and those without a place above it. */
export function listing({ path, text, violations, error }: FileReport): HTMLElement {
  const findings: PlacedNote[] = error ? [{ ...error, severity: 'error' }] : violations;
  const code = text ? codeLines(text, path) : undefined;
  const above: Note[] = [];
  const byLine: PlacedNote[][] = [];
  for (const finding of findings) {
    // A file can end too early, which is reported after its last line.
    const line = Math.min(lineOf(finding) ?? 0, code?.lines.length ?? 0);
    (line === 0 ? above : (byLine[line] ??= [])).push(finding);
  }
  const further = byLine.slice(LINES_AT_ONCE + 1).flat();
  if (further[0]) {
    const message = `There is more from line ${further[0].line ?? ''} on: ${count(further.length, 'message')}.`;
    above.push({ severity: 'remark', message });
  }

  return element(
    'div',
    { class: 'listing' },
    above.length > 0 && notesView(above),
    text === '' && element('p', { class: 'nothing muted' }, 'This file is empty.'),
    code &&
      inBatches(code.lines, { size: LINES_AT_ONCE, noun: 'lines' }, (_, index) => {
        const here = byLine[index + 1];
        if (!here) return code.draw(index + 1);
        const marks = here.slice(0, MOST_MARKS).map(markFor);
        return element('div', { class: 'flagged' }, code.draw(index + 1, marks), notesView(here));
      }),
  );
}

/** What a file lacks is reported as an empty stretch at its start. */
function lineOf({ line, endLine, endColumn }: PlacedNote): number | undefined {
  return endLine === 1 && endColumn === 1 ? undefined : line;
}

/** Only the first line is marked, or a loop would hide all that is wrong inside it. */
function markFor({
  line,
  column = 1,
  endLine = line,
  endColumn = column + 1,
  severity,
}: PlacedNote): Stretch {
  return { from: column - 1, to: endLine === line ? endColumn - 1 : Infinity, style: severity };
}
