import type { Node } from '../../syntax/nodes.ts';
import { MISREAD_AS_STATEMENT, needsParentheses } from '../../syntax/parentheses.ts';
import { isNew } from '../tree/edit.ts';
import { hasAngleBracket } from './angle-brackets.ts';
import type { CommentLedger } from './comments.ts';
import { canPatch, patch } from './patch.ts';
import { renderAll } from './render-template.ts';
import type { Shift, SourceText } from './source-text.ts';
import { spell } from './spell.ts';
import type { Style } from './style.ts';

/**
 * Prints a changed tree with as much of the student's text as there is: a parsed node is copied, a
 * changed copy of one is patched, and only new nodes are spelt out.
 */
export class Printer {
  readonly source: SourceText;
  readonly style: Style;
  readonly comments: CommentLedger;

  constructor(source: SourceText, style: Style, comments: CommentLedger) {
    this.source = source;
    this.style = style;
    this.comments = comments;
  }

  /** `indent` is that of the line the node starts on; `from` is what it was in the source. */
  print(node: Node, indent: string, from?: string): string {
    const text = this.withSupport(node, this.printBare(node, indent, from), indent);
    const isMisread = node.type === 'ExpressionStatement' && MISREAD_AS_STATEMENT.test(text);
    return isMisread ? text.replace(/^([^]*?)(;?)$/, '($1)$2') : text;
  }

  /** Prints a node in a place that is new to it. */
  printChild(child: Node, parent: Node, key: string, indent: string): string {
    const text = this.print(child, this.hangs(child) ? indent + this.style.indent : indent);
    return this.needsParentheses(child, parent, key) ? `(${text})` : text;
  }

  needsParentheses(child: Node, parent: Node, key: string): boolean {
    return (
      needsParentheses(child, parent, key) ||
      this.guards(child, parent) ||
      isUnclearIn(child, parent)
    );
  }

  /** Whether an expression's `<` or `>` could pair up with another, as in `a < b, c > (d)`. */
  guards(node: Node, parent: Node): boolean {
    return (
      !!this.style.guardsAngleBrackets &&
      parent.type.endsWith('Expression') &&
      hasAngleBracket(node)
    );
  }

  /** Whether an operation starts its own line and spans several, as in `if (\n  a &&\n  b\n)`. */
  hangs(node: Node): boolean {
    const isOperation = node.type === 'BinaryExpression' || node.type === 'LogicalExpression';
    return (
      isOperation &&
      !isNew(node) &&
      this.source.startsLine(node.start) &&
      !this.source.onOneLine(node.start, node.end)
    );
  }

  /** Copies source text, less the comments that have been printed elsewhere. */
  copy(start: number, end: number, shift: Shift): string {
    let text = '';
    let from = start;
    for (const comment of this.comments.take(start, end)) {
      text += `${this.source.slice(from, comment.start, shift)} `;
      from = comment.end;
    }
    return text + this.source.slice(from, end, shift);
  }

  /** Copies text that belongs to the statement being printed, and so attracts stray comments. */
  copyCode(start: number, end: number, shift: Shift): string {
    if (start < end) this.comments.notePiece(start, end);
    return this.copy(start, end, shift);
  }

  private withSupport({ support }: Node, block: string, indent: string): string {
    if (!support) return block;
    const { style, source } = this;
    const added = renderAll(support, indent + style.indent, style, source.typescript);
    return `${block.slice(0, -1).trimEnd()}${style.newline}${added}${indent}}`;
  }

  private printBare(node: Node, indent: string, from?: string): string {
    if (isNew(node)) return spell(node, indent, this);
    const shift = { from: from ?? this.source.indentAt(node.start), to: indent };
    if (!node.copyOf) return this.copyCode(node.start, node.end, shift);
    const original = node.copyOf.node;
    return canPatch(node, original)
      ? patch(node, original, shift, this)
      : spell(node, indent, this);
  }
}

/** Few readers know that `high - 1 >> 1` subtracts first. */
function isUnclearIn(child: Node, parent: Node): boolean {
  return (
    parent.type === 'BinaryExpression' &&
    child.type === 'BinaryExpression' &&
    /^(<<|>>>?|[&|^])$/.test(parent.operator) &&
    child.operator !== parent.operator
  );
}
