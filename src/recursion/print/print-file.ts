import type { Program } from '../../syntax/nodes.ts';
import { parseLike, type SourceFile } from '../../syntax/parse.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { renderAll, type Template } from '../runtime/template.ts';
import { CommentLedger } from './comments.ts';
import { Printer } from './printer.ts';
import { readsAsMeant } from './read-back.ts';
import type { SourceText } from './source-text.ts';
import { detectStyle, type Style } from './style.ts';

/** Puts a file's new text together from its changed parts, which come in source order. */
export class FilePrinter {
  private readonly file: SourceFile;
  private readonly source: SourceText;
  private readonly style: Style;
  private readonly pieces: string[] = [];
  private copiedUpTo = 0;

  constructor(file: SourceFile, source: SourceText) {
    this.file = file;
    this.source = source;
    this.style = detectStyle(file.program, source);
  }

  /** @throws if the part cannot be written so that it reads back as the same tree */
  replace(part: Program): void {
    const text =
      this.printFaithfully(part, this.style) ??
      this.printFaithfully(part, { ...this.style, guardsAngleBrackets: true });
    if (text === undefined) throw new Error('the printed code does not read back as it was meant');
    this.pieces.push(this.source.text.slice(this.copiedUpTo, part.start), text);
    this.copiedUpTo = part.end;
  }

  /** The whole text, with added functions after the program's last statement. */
  finish(support: Template[]): string {
    const { source, style, file } = this;
    const { body, start, end } = file.program;
    const text = this.pieces.join('') + source.text.slice(this.copiedUpTo, end);
    // In a page, the closing tag and all that follows it.
    const rest = source.text.slice(end);
    if (support.length === 0) return text + rest;

    const margin = file.scripts ? source.indentAt(body[0]?.start ?? start) : '';
    const added = renderAll(support, margin, style, file.typescript);
    if (!file.scripts) return text + (/[\r\n]$/.test(text) ? '' : style.newline) + added;
    return text.trimEnd() + style.newline + added + source.indentAt(end) + rest;
  }

  private printFaithfully(part: Program, style: Style): string | undefined {
    const print = (comments: CommentLedger): string =>
      new Printer(this.source, style, comments).print(part, '', '');
    const ledger = new CommentLedger(this.source);
    const draft = print(ledger);
    const corrected = ledger.withStrays(part);
    const text = corrected ? print(corrected) : draft;
    try {
      return readsAsMeant(parseLike(text, this.file), part) ? text : undefined;
    } catch (error) {
      if (error instanceof SourceError && error.code === 'syntax-error') return undefined;
      throw error;
    }
  }
}
