import type { Node, Span } from '../../syntax/nodes.ts';
import { anchorOf } from '../tree/build.ts';
import type { Attached } from './comments.ts';
import type { Printer } from './printer.ts';
import { CONTINUES_PREVIOUS, isTerminated } from './semicolons.ts';
import { hasBlankLine } from './source-text.ts';

/** A printed statement of a list, with the stray comments that it takes in. */
export interface Line extends Attached {
  node: Node;
  text: string;
}

export function printLine(node: Node, indent: string, printer: Printer): Line {
  return { node, ...printer.comments.statement(anchorOf(node), () => printer.print(node, indent)) };
}

/** One parameter to a line, each with the comments of the declaration that it replaces. */
export function printParameterLines(params: Node[], indent: string, printer: Printer): string {
  const inner = indent + printer.style.indent;
  const lines = params.map((node, index): Line => {
    const { declaredAt } = node;
    const print = (): string => {
      if (declaredAt) printer.comments.notePiece(declaredAt.end, declaredAt.end);
      return printer.print(node, inner) + (index < params.length - 1 ? ',' : '');
    };
    return { node, ...printer.comments.statement(declaredAt?.start, print) };
  });
  return joinLines(lines, inner, printer) + printer.style.newline + indent;
}

/** Each on a line of its own, starting with a line break. */
export function joinLines(lines: Line[], indent: string, printer: Printer): string {
  const output = new Lines(indent, printer);
  for (const line of lines) output.add(line);
  return output.text;
}

/** Collects the statements of one list, with their comments, blank lines and semicolons. */
export class Lines {
  text = '';
  private previous: Line | undefined;
  private readonly indent: string;
  private readonly printer: Printer;
  private readonly startsOnNewLine: boolean;

  constructor(indent: string, printer: Printer, startsOnNewLine = false) {
    this.indent = indent;
    this.printer = printer;
    this.startsOnNewLine = startsOnNewLine;
  }

  append(text: string): void {
    this.text += text;
  }

  lineBreak(): string {
    return this.startsOnNewLine && this.text === '' ? '' : this.printer.style.newline + this.indent;
  }

  /** A statement that is new to the list. */
  add(line: Line, afterBlankLine = false): void {
    // Beside the last line of a long statement, a comment would be far from what it is about.
    const isLong = /[\r\n]/.test(line.text);
    // Only one comment fits beside a `return`, and the others would be left below it.
    const isCrowded = line.node.type === 'ReturnStatement' && line.beside.length > 1;
    const goesAbove = isLong || isCrowded;
    const above = goesAbove ? [...line.above, ...line.beside] : line.above;
    if (this.previous && (afterBlankLine || this.standsApart(line) || this.followedBlankLine(line)))
      this.append(this.printer.style.newline);
    this.append(this.lineBreak());
    this.addStatement(line, above, false);
    if (!goesAbove) this.addBeside(line.beside);
    for (const comment of line.below) this.append(this.lineBreak() + this.comment(comment));
  }

  /** A statement that stays in its list. The text after it is the student's, so comments go above. */
  addSurvivor(gap: string, line: Line): void {
    const isGuarded =
      (this.text + gap).endsWith(';') &&
      (gap.endsWith(';') || this.previous?.node.type === 'EmptyStatement');
    const isUnchanged =
      line.node.copyOf === undefined &&
      this.previous?.node.end === this.printer.source.previousTokenEnd(line.node.start);
    // In `let t = a; a = b`, a file without semicolons still needs this one.
    const sharesLine =
      !/[\r\n;]/.test(gap) && this.previous && !isTerminated(this.previous.node, this.text);
    if (sharesLine && this.previous?.node.type !== 'EmptyStatement') this.append(';');
    const needsRoom = this.previous?.node.standsApart && !hasBlankLine(gap);
    this.append(needsRoom ? this.printer.style.newline + gap : gap);
    this.addStatement(
      line,
      [...line.above, ...line.beside, ...line.below],
      isGuarded || isUnchanged,
    );
  }

  private addStatement(line: Line, above: Span[], isSafe: boolean): void {
    const { source, style } = this.printer;
    for (const comment of above.toSorted((a, b) => a.start - b.start)) {
      const standsApart =
        source.startsLine(comment.start) && hasBlankLine(source.match(/\s*/y, comment.end));
      this.append(
        this.comment(comment) + (standsApart ? style.newline : '') + style.newline + this.indent,
      );
    }
    const { previous } = this;
    const isOpen =
      style.semicolon === '' ||
      (previous !== undefined && !isTerminated(previous.node, previous.text));
    this.append(
      !isSafe && isOpen && CONTINUES_PREVIOUS.test(line.text) ? `;${line.text}` : line.text,
    );
    this.previous = line;
  }

  private addBeside(comments: Span[]): void {
    let separator = ' ';
    for (const comment of comments) {
      const text = this.comment(comment);
      this.append(separator + text);
      separator = text.startsWith('/*') ? ' ' : this.lineBreak();
    }
  }

  private standsApart({ node }: Line): boolean {
    return node.standsApart === true || this.previous?.node.standsApart === true;
  }

  private followedBlankLine({ node, above }: Line): boolean {
    const start = above[0]?.start ?? anchorOf(node);
    // What the rewrite adds in front of a statement belongs with it.
    const before = this.previous && anchorOf(this.previous.node);
    const isAttached = before === anchorOf(node) || (before === undefined && node.helper);
    return start !== undefined && !isAttached && this.printer.source.followsBlankLine(start);
  }

  private comment({ start, end }: Span): string {
    const { source } = this.printer;
    return source.slice(start, end, { from: source.indentAt(start), to: this.indent });
  }
}
