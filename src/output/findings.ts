import type { Position } from '../syntax/positions.ts';
import type { SourceProblem } from '../syntax/source-error.ts';
import { codeFramesIn } from './code-frame.ts';
import type { Colours } from './colours.ts';
import { printable } from './printable.ts';
import { location } from './wording.ts';

export interface Diagnostic extends SourceProblem {
  endLine?: number;
  endColumn?: number;
  hint?: string | undefined;
  hints?: readonly string[] | undefined;
}

/** `sum.js:3:5  What is the matter. (its-code)` */
export function findingLine(path: string, finding: SourceProblem, colours: Colours): string {
  const { code, message } = finding;
  return `${colours.bold(location(path, finding))}  ${oneLine(message)} ${colours.dim(`(${code})`)}`;
}

/** Each finding with its line of code below it, where it has one. */
export function framedFindings(
  { path, text }: { path: string; text: string | undefined },
  findings: readonly Diagnostic[],
  colours: Colours,
): string[] {
  if (findings.length === 0) return [];
  const frameOf = text === undefined ? undefined : codeFramesIn(text);
  const lines: string[] = [];
  for (const finding of findings) {
    lines.push(findingLine(path, finding, colours));
    if (frameOf && marksCode(finding)) lines.push(frameOf(finding));
    if (finding.hint !== undefined) lines.push(`  ${oneLine(finding.hint)}`);
    lines.push(...(finding.hints ?? []).flatMap(stepLines));
  }
  return lines;
}

function stepLines(step: string, index: number): string[] {
  return step
    .split('\n')
    .map((line, row) => `  ${row === 0 ? `${index + 1}.` : '  '} ${printable(line)}`);
}

/** A message written as a YAML block has line breaks, and ends with one. */
function oneLine(text: string): string {
  return printable(text.trimEnd().replace(/\r?\n/g, ' '));
}

function marksCode(finding: Diagnostic): finding is Diagnostic & Position {
  const { line, column, endLine, endColumn } = finding;
  return line !== undefined && column !== undefined && (endLine !== line || endColumn !== column);
}
