import type { Node, Root } from '../../syntax/nodes.ts';
import { parseLike, type SourceFile } from '../../syntax/parse.ts';
import type { Position } from '../../syntax/positions.ts';
import { boundIdentifiers, isFunction } from '../../syntax/shapes.ts';
import { SourceError } from '../../syntax/source-error.ts';
import type { HelperReport } from '../reporter.ts';
import type { Helper } from '../tree/helper.ts';
import type { Template } from '../tree/template.ts';
import { mayPairAngleBrackets } from './angle-brackets.ts';
import { CommentLedger } from './comments.ts';
import { Printer } from './printer.ts';
import { readsAsMeant } from './read-back.ts';
import { renderAll } from './render-template.ts';
import type { SourceText } from './source-text.ts';
import { detectStyle, type Style } from './style.ts';

/** A helper's report, before its offset is turned into a line and a column. */
export type PrintedHelper = Omit<HelperReport, keyof Position>;

interface Printed {
  text: string;
  /** With offsets into `text`. */
  helpers: PrintedHelper[];
}

/** Puts a file's new text together from its changed parts, which come in source order. */
export class FilePrinter {
  readonly helpers: PrintedHelper[] = [];
  private readonly file: SourceFile;
  private readonly source: SourceText;
  private readonly style: Style;
  private text = '';
  private copiedUpTo = 0;

  constructor(file: SourceFile, source: SourceText) {
    this.file = file;
    this.source = source;
    this.style = detectStyle(file.program, source);
  }

  /** @throws if the part cannot be written so that it reads back as the same tree */
  replace(part: Root): void {
    const printed =
      this.printFaithfully(part, this.style) ??
      this.printFaithfully(part, { ...this.style, guardsAngleBrackets: true });
    if (!printed) throw new Error('the printed code does not read back as it was meant');
    this.text += this.source.text.slice(this.copiedUpTo, part.start);
    for (const helper of printed.helpers) this.helpers.push(movedBy(helper, this.text.length));
    this.text += printed.text;
    this.copiedUpTo = part.end;
  }

  /** The whole text, with added functions after the program's last statement. */
  finish(support: Template[]): string {
    const { source, style, file } = this;
    const { body, start, end } = file.program;
    const text = this.text + source.text.slice(this.copiedUpTo, end);
    // In a page, the closing tag and all that follows it.
    const rest = source.text.slice(end);
    if (support.length === 0) return text + rest;

    const margin = file.scripts ? source.indentAt(body[0]?.start ?? start) : '';
    const added = renderAll(support, margin, style, file.typescript);
    if (!file.scripts) return text + (/[\r\n]$/.test(text) ? '' : style.newline) + added;
    return text.trimEnd() + style.newline + added + source.indentAt(end) + rest;
  }

  private printFaithfully(part: Root, style: Style): Printed | undefined {
    const print = (comments: CommentLedger): string =>
      new Printer(this.source, style, comments).print(part, '', '');
    const ledger = new CommentLedger(this.source);
    const draft = print(ledger);
    const corrected = ledger.withStrays(part);
    const text = corrected ? print(corrected) : draft;
    const helpers: PrintedHelper[] = [];
    const mindsBrackets = this.file.typescript && !style.guardsAngleBrackets;
    const accepts = (read: Node, meant: Node): boolean => {
      const helper = 'id' in meant ? meant.id?.variable?.helper : undefined;
      if (helper && !helper.isContinuation) helpers.push(this.describe(read, helper));
      return !(mindsBrackets && mayPairAngleBrackets(read, text));
    };
    try {
      return readsAsMeant(parseLike(text, this.file), part, accepts)
        ? { text, helpers }
        : undefined;
    } catch (error) {
      if (error instanceof SourceError && error.code === 'syntax-error') return undefined;
      throw error;
    }
  }

  /** `declared` is a function declaration, or the declarator of a constant. */
  private describe(declared: Node, { variable, site }: Helper): PrintedHelper {
    const value = declared.type === 'VariableDeclarator' ? declared.init : declared;
    if (!value || !isFunction(value) || !value.body) throw new Error('a helper is no function');
    return {
      name: variable.name,
      parameters: value.params.flatMap(boundIdentifiers).map(({ name }) => name),
      start: declared.start,
      end: declared.end,
      bodyStart: value.body.start + 1,
      loop: this.file.positionAt(site.loop.start),
    };
  }
}

export function movedBy(helper: PrintedHelper, distance: number): PrintedHelper {
  const { start, end, bodyStart } = helper;
  return {
    ...helper,
    start: start + distance,
    end: end + distance,
    bodyStart: bodyStart + distance,
  };
}
