import type { Span } from '../../syntax/nodes.ts';
import { firstFrom } from '../../syntax/spans.ts';
import type { SourceText } from './source-text.ts';

/** The comments that a printed statement takes in. */
export interface Attached {
  above: Span[];
  beside: Span[];
  below: Span[];
}

/** A piece of the source, and the number of the printed statement that it ended up in. */
interface Piece extends Span {
  statement: number;
}

/**
 * Keeps every comment exactly once. Most travel inside copied text. For the others the file is
 * printed a second time, with each beside the statement that took over the code next to it, so that
 * no pass has to think about comments.
 */
export class CommentLedger {
  private readonly source: SourceText;
  private readonly copied = new Set<Span>();
  private readonly pieces: Piece[] = [];
  private readonly lists: Span[] = [];
  private readonly attached: ReadonlyMap<number, Attached>;
  private statementCount = 0;
  private current = -1;

  constructor(source: SourceText, attached: ReadonlyMap<number, Attached> = new Map()) {
    this.source = source;
    this.attached = attached;
  }

  /** Prints one statement of a list, and gives the comments that go with it. */
  statement(anchor: number | undefined, print: () => string): { text: string } & Attached {
    const outer = this.current;
    const number = (this.current = this.statementCount++);
    if (anchor !== undefined) this.notePiece(anchor, anchor);
    const text = print();
    this.current = outer;
    return { text, ...(this.attached.get(number) ?? { above: [], beside: [], below: [] }) };
  }

  notePiece(start: number, end: number): void {
    if (this.current >= 0) this.pieces.push({ start, end, statement: this.current });
  }

  /** Comments do not drift out of a list that was changed. */
  noteList(list: Span): void {
    this.lists.push(list);
  }

  /** Marks the comments of a range as printed, and gives those that already were. */
  take(start: number, end: number): Span[] {
    const comments = this.source.commentsIn(start, end);
    if (comments.length === 0) return comments;
    const repeated = comments.filter((comment) => this.copied.has(comment));
    for (const comment of comments) this.copied.add(comment);
    return repeated;
  }

  /** A ledger for printing again, if any comment of the printed range was left behind. */
  withStrays({ start, end }: Span): CommentLedger | undefined {
    const strays = this.source.commentsIn(start, end).filter((each) => !this.copied.has(each));
    if (strays.length === 0) return undefined;
    this.pieces.sort((a, b) => a.start - b.start || a.statement - b.statement);
    this.lists.sort((a, b) => a.start - b.start);
    const attached = new Map<number, Attached>();
    for (const comment of strays) {
      const { statement, side } = this.placeOf(comment);
      const sides = attached.get(statement) ?? { above: [], beside: [], below: [] };
      sides[side].push(comment);
      attached.set(statement, sides);
    }
    return new CommentLedger(this.source, attached);
  }

  private placeOf(comment: Span): { statement: number; side: keyof Attached } {
    const { source, pieces } = this;
    const index = firstFrom(pieces, comment.start);
    const [previous, next] = [pieces[index - 1], pieces[index]];
    const codeEnd = source.previousTokenEnd(comment.start);
    const nextCode = source.nextTokenStart(comment.end);

    const followsCode =
      source.onOneLine(codeEnd, comment.start) && !/[{(]/.test(source.text.charAt(codeEnd - 1));
    if (previous && followsCode && source.onOneLine(previous.end, comment.start)) {
      return { statement: previous.statement, side: 'beside' };
    }
    const endsBlock = source.text.charAt(nextCode) === '}';
    if (next && (!previous || (!endsBlock && next.start < this.endOfListAround(comment)))) {
      return { statement: this.statementBelow(index), side: 'above' };
    }
    if (!previous) throw new Error('a comment has nowhere to go');
    return { statement: previous.statement, side: 'below' };
  }

  /**
   * A comment on a loop's starting values stays above the helper, though the values move to the
   * call below it.
   */
  private statementBelow(index: number): number {
    const { pieces, source } = this;
    const statement = pieces[index]?.statement ?? 0;
    let other = index;
    while (pieces[other]?.statement === statement) other++;
    const piece = pieces[other];
    const startsLoop = piece && source.match(/(for|while|do)\b/y, piece.start) !== '';
    return startsLoop ? Math.min(piece.statement, statement) : statement;
  }

  private endOfListAround({ start }: Span): number {
    for (let index = firstFrom(this.lists, start + 1) - 1; index >= 0; index--) {
      const end = this.lists[index]?.end ?? 0;
      if (end > start) return end;
    }
    return Infinity;
  }
}
