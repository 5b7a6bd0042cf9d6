import type { Span } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { walk } from '../../syntax/walk.ts';
import { firstFrom } from '../../syntax/spans.ts';

/** How the lines of a piece of text are indented in the source, and how they are to be. */
export interface Shift {
  from: string;
  to: string;
}

export function shifted(indent: string, { from, to }: Shift): string {
  return indent.startsWith(from) ? to + indent.slice(from.length) : indent;
}

/** The student's text, with the questions that the printer asks of it. */
export class SourceText {
  readonly text: string;
  readonly comments: readonly Span[];
  readonly typescript: boolean;
  private readonly source: SourceFile;
  private literalSpans: Span[] | undefined;

  constructor(source: SourceFile) {
    this.source = source;
    this.text = source.text;
    this.comments = source.comments;
    this.typescript = source.typescript;
  }

  /** The indentation of the line that an offset is on. */
  indentAt(offset: number): string {
    const { text } = this;
    const start = this.lineStart(offset);
    let end = start;
    while (text[end] === ' ' || text[end] === '\t') end++;
    return text.slice(start, end);
  }

  startsLine(offset: number): boolean {
    return this.lineStart(offset) + this.indentAt(offset).length === offset;
  }

  endsLine(offset: number): boolean {
    return offset === this.text.length || this.match(/[ \t]*(?:\/\/|[\r\n])/y, offset) !== '';
  }

  onOneLine(start: number, end: number): boolean {
    return this.source.positionAt(start).line === this.source.positionAt(end).line;
  }

  followsBlankLine(offset: number): boolean {
    let start = offset;
    while (start > 0 && /[\s;]/.test(this.text.charAt(start - 1))) start--;
    return hasBlankLine(this.text.slice(start, offset));
  }

  /** The end of the last thing before an offset that is neither white space nor a comment. */
  previousTokenEnd(offset: number): number {
    let end = offset;
    while (end > 0 && /\s/.test(this.text.charAt(end - 1))) end--;
    const comment = spanAround(this.comments, end - 1);
    return comment ? this.previousTokenEnd(comment.start) : end;
  }

  nextTokenStart(offset: number): number {
    let start = offset + this.match(/\s*/y, offset).length;
    for (let comment; (comment = spanAround(this.comments, start));) {
      start = comment.end + this.match(/\s*/y, comment.end).length;
    }
    return start;
  }

  /** The comments between an offset and the code before it, but for those on that code's line. */
  commentAbove(offset: number): string {
    return this.commentsIn(this.previousTokenEnd(offset), offset)
      .filter(({ start }) => this.startsLine(start))
      .map(({ start, end }) => this.text.slice(start, end))
      .join('\n');
  }

  commentsIn(start: number, end: number): Span[] {
    const { comments } = this;
    return comments.slice(firstFrom(comments, start), firstFrom(comments, end));
  }

  /** A piece of the text at another depth. Lines inside a literal stay: their spaces are its value. */
  slice(start: number, end: number, shift: Shift): string {
    const piece = this.text.slice(start, end);
    if (shift.from === shift.to || !/[\r\n]/.test(piece)) return piece;
    return piece.replace(/(?<=\n|\r(?!\n))[ \t]*(?![ \t\r\n])/g, (indent, offset: number) =>
      spanAround(this.literals(), start + offset - 1) ? indent : shifted(indent, shift),
    );
  }

  match(sticky: RegExp, offset: number): string {
    sticky.lastIndex = offset;
    return sticky.exec(this.text)?.[0] ?? '';
  }

  private lineStart(offset: number): number {
    return offset - this.source.positionAt(offset).column + 1;
  }

  private literals(): Span[] {
    if (this.literalSpans) return this.literalSpans;
    const spans: Span[] = [];
    walk(this.source.program, (node) => {
      // White space between JSX tags means nothing once it holds a line break.
      const isText = node.type === 'JSXText' && this.text.slice(node.start, node.end).trim() !== '';
      if (isText || node.type === 'Literal' || node.type === 'TemplateElement') spans.push(node);
    });
    return (this.literalSpans = spans.sort((a, b) => a.start - b.start));
  }
}

export function hasBlankLine(text: string): boolean {
  return /\n[ \t\r]*\n|\r[ \t]*\r/.test(text);
}

function spanAround(spans: readonly Span[], offset: number): Span | undefined {
  const span = spans[firstFrom(spans, offset + 1) - 1];
  return span && offset < span.end ? span : undefined;
}
