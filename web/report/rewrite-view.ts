import { tallyAssumptions } from '../../src/output/assumptions.ts';
import { remarksOn } from '../../src/output/loop-remarks.ts';
import type { LoopReport } from '../../src/rewrite/reporter.ts';
import type { FileReport } from '../../src/grading/class-report.ts';
import { element, type Child } from '../common/element.ts';
import { rowsOf, type Row } from './align.ts';
import { inBatches } from './batches.ts';
import { codeLines, type CodeLines } from './code-lines.ts';
import { notesView, type Note } from './notes.ts';

const ROWS_AT_ONCE = 100;

export function rewriteView({ path, text = '', rewrite }: FileReport): Child[] {
  if (!rewrite) return [];
  const title = element('h3', {}, 'Loops as recursion');
  if ('obstacle' in rewrite) {
    return [title, notesView([{ severity: 'remark', message: rewrite.obstacle }])];
  }
  const { code, hunks, loops } = rewrite;
  const notes = loops.filter(({ outcome }) => outcome === 'rewritten').flatMap(notesOn);
  const assumed = assumptionNotes(loops);
  const skipped = loops.filter(({ outcome }) => outcome === 'skipped').flatMap(notesOn);
  const sides = { before: codeLines(text, path), after: codeLines(code, path) };
  const pieces = hunks.flatMap((hunk) => inPieces(rowsOf(hunk)));
  return [
    pieces.length > 0 && title,
    pieces.length > 0 &&
      inBatches(pieces, { size: 6, noun: 'changes' }, (rows) => sideBySide(rows, sides)),
    notes.length > 0 && notesView(notes),
    assumed.length > 0 && element('h3', {}, 'What the recursion assumes'),
    assumed.length > 0 && notesView(assumed),
    skipped.length > 0 && element('h3', {}, 'Loops left alone'),
    skipped.length > 0 && notesView(skipped),
  ];
}

function notesOn(loop: LoopReport): Note[] {
  return remarksOn(loop).map(({ code, line, message }) => ({
    severity: 'remark',
    message: loop.outcome === 'skipped' ? message : `Line ${line}: ${message}`,
    rule: code,
  }));
}

function assumptionNotes(loops: readonly LoopReport[]): Note[] {
  return tallyAssumptions(loops).map(({ code, message }) => ({
    severity: 'remark',
    message,
    rule: code,
  }));
}

function inPieces(rows: Row[]): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / ROWS_AT_ONCE) }, (_, index) =>
    rows.slice(index * ROWS_AT_ONCE, (index + 1) * ROWS_AT_ONCE),
  );
}

type Side = 'before' | 'after';

const SIDES = {
  before: { title: 'As handed in', change: 'removed' },
  after: { title: 'Rewritten', change: 'added' },
};

/** Each side is whole in the document, so it can be read, copied and stacked. A grid aligns them. */
function sideBySide(rows: readonly Row[], code: Record<Side, CodeLines>): HTMLElement {
  const column = (side: Side): HTMLElement => {
    const lines = rows.map(({ isChanged, [side]: number }) => {
      if (number === undefined) return element('div', { class: 'gap' });
      const line = code[side].draw(number);
      if (isChanged) line.classList.add(SIDES[side].change);
      return line;
    });
    const all = element('div', { class: side }, element('h4', {}, SIDES[side].title), lines);
    all.style.gridRow = `span ${rows.length + 1}`;
    return all;
  };
  return element('div', { class: 'sides' }, column('before'), column('after'));
}
