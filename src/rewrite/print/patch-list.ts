import type { Node, Span } from '../../syntax/nodes.ts';
import { isNew } from '../tree/edit.ts';
import { joinLines, Lines, printLine } from './lines.ts';
import type { ListHolder } from './patch.ts';
import type { Printer } from './printer.ts';
import { hasBlankLine, shifted, type Shift } from './source-text.ts';

/**
 * Prints a list of statements of which some are still the original's. What stands between two such
 * survivors, and the comments next to one, are copied as they are.
 */
export function patchList(
  node: ListHolder,
  original: ListHolder,
  shift: Shift,
  printer: Printer,
): Span & { text: string } {
  const { source, style } = printer;
  const originals = statementsIn(original);
  // A leading semicolon goes with the statement that it guarded.
  const statements = statementsIn(node).filter(
    ({ type, end }, index, all) =>
      type !== 'EmptyStatement' ||
      !originals.some(({ start }) => start === end && all[index + 1]?.start !== start),
  );
  const span = spanOfList(original, printer);
  printer.comments.noteList(span);

  const places = survivorsOf(statements, originals);
  const isFlat = node.type !== 'Program' && source.onOneLine(span.start, span.end);
  const startingLine = originals.find(({ start }) => source.startsLine(start));
  const nested = node.type === 'Program' ? '' : shift.to + style.indent;
  const inner =
    startingLine && !isFlat ? shifted(source.indentAt(startingLine.start), shift) : nested;
  const lines = statements.map((statement, index) => {
    const keepsIndent =
      places[index] !== undefined && !isFlat && source.startsLine(statement.start);
    return printLine(
      statement,
      keepsIndent ? shifted(source.indentAt(statement.start), shift) : inner,
      printer,
    );
  });

  const isCase = node.type === 'SwitchCase';
  const needsNoBreak = node.type === 'Program' || (isCase && source.endsLine(span.end));
  const closing = needsNoBreak ? '' : style.newline + shift.to;
  const sameStatements =
    statements.length === originals.length && places.every((place) => place !== undefined);
  if (isFlat && (!sameStatements || lines.some(({ text }) => /[\r\n]/.test(text)))) {
    return { ...span, text: joinLines(lines, inner, printer) + closing };
  }

  const gaps = new Gaps(span, originals, shift, printer);
  const output = new Lines(inner, printer, node.type === 'Program');
  /** The index of the original that would follow the last line, if that line is a survivor. */
  let next: number | undefined = 0;
  for (const [index, line] of lines.entries()) {
    const place = places[index];
    if (place !== undefined && place === next) {
      output.addSurvivor(gaps.whole(place), line);
    } else {
      if (next !== undefined) output.append(gaps.endOfLine(next));
      if (place === undefined) output.add(line, next !== undefined && gaps.hasBlankLine(next));
      else output.addSurvivor(gaps.ownLines(place, index === 0) ?? output.lineBreak(), line);
    }
    next = place === undefined ? undefined : place + 1;
  }
  const last = originals.length;
  if (next === last) output.append(gaps.whole(last));
  else
    output.append(
      (next === undefined ? '' : gaps.endOfLine(next)) + (gaps.ownLines(last, false) ?? closing),
    );
  return { ...span, text: output.text };
}

function statementsIn(holder: ListHolder): Node[] {
  return holder.type === 'SwitchCase' ? holder.consequent : holder.body;
}

function spanOfList(holder: ListHolder, { source }: Printer): Span {
  const [first] = statementsIn(holder);
  // Whatever stands above a file's first statement stays on top: a shebang, a licence, a header.
  if (holder.type === 'Program') return { start: first?.start ?? holder.end, end: holder.end };
  const end = holder.type === 'SwitchCase' ? holder.end : holder.end - 1;
  return { start: source.previousTokenEnd(first?.start ?? end), end };
}

/** For each statement, the index of the original that it still is, as long as the order holds. */
function survivorsOf(statements: Node[], originals: Node[]): (number | undefined)[] {
  const indexes = new Map(originals.map((node, index) => [node, index]));
  let last = -1;
  return statements.map((node) => {
    const index = isNew(node) ? undefined : indexes.get(node.copyOf?.node ?? node);
    return index !== undefined && index > last ? (last = index) : undefined;
  });
}

/** The text before each original statement, and after the last one. */
class Gaps {
  private readonly spans: Span[];
  private readonly shift: Shift;
  private readonly printer: Printer;

  constructor(list: Span, originals: Node[], shift: Shift, printer: Printer) {
    this.spans = [...originals, undefined].map((node, index) => ({
      start: originals[index - 1]?.end ?? list.start,
      end: node?.start ?? list.end,
    }));
    this.shift = shift;
    this.printer = printer;
  }

  whole(index: number): string {
    const { start, end } = this.at(index);
    return this.printer.copy(start, end, this.shift);
  }

  /** The comments that are on the line of the statement before. */
  endOfLine(index: number): string {
    return this.printer.copy(this.at(index).start, this.split(index), this.shift);
  }

  /** The rest, which goes with the statement after. Absent if both statements are on one line. */
  ownLines(index: number, isFirst: boolean): string | undefined {
    const { source } = this.printer;
    const split = this.split(index);
    const start =
      split + source.match(isFirst ? /\s*(?=\r\n|(?<!\r)\n)/y : /[ \t]*/y, split).length;
    const { end } = this.at(index);
    return start < end && /[\r\n]/.test(source.text.charAt(start))
      ? this.printer.copy(start, end, this.shift)
      : undefined;
  }

  hasBlankLine(index: number): boolean {
    return hasBlankLine(this.printer.source.match(/\s*/y, this.split(index)));
  }

  private split(index: number): number {
    const { source } = this.printer;
    const { start, end } = this.at(index);
    return source
      .commentsIn(start, end)
      .reduce(
        (split, comment) => (source.onOneLine(split, comment.start) ? comment.end : split),
        start,
      );
  }

  private at(index: number): Span {
    return this.spans[index] ?? { start: 0, end: 0 };
  }
}
