import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { render, type Template } from '../runtime/template.ts';
import { CommentLedger } from './comments.ts';
import { Printer } from './printer.ts';
import type { SourceText } from './source-text.ts';
import { detectStyle } from './style.ts';

/** The text of a changed program, followed by the runtime functions that it needs. */
export function printFile(
  program: Node,
  runtime: Template[],
  file: SourceFile,
  source: SourceText,
): string {
  const style = detectStyle(file.program, source);
  const print = (comments: CommentLedger): string => {
    const printer = new Printer(source, style, comments);
    const asItIs = { from: '', to: '' };
    return printer.copy(0, program.start, asItIs) + printer.print(program, '', '');
  };

  const ledger = new CommentLedger(source);
  const draft = print(ledger);
  const corrected = ledger.withStrays();
  const text = corrected ? print(corrected) : draft;
  // In a page, the closing tag and all that follows it.
  const rest = source.text.slice(program.end);
  if (runtime.length === 0) return text + rest;

  const { newline } = style;
  const pieces = runtime.map(
    (template) => newline + render(template, style, file.typescript) + newline,
  );
  if (!file.scripts) return text + (/[\r\n]$/.test(text) ? '' : newline) + pieces.join('');

  const margin = source.indentAt(file.program.body[0]?.start ?? program.start);
  const indented = pieces.join('').replace(/^(?=.)/gm, margin);
  return text.trimEnd() + newline + indented + source.indentAt(program.end) + rest;
}
