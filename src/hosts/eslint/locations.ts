import type { AST } from 'eslint';
import type { Diagnostic } from '../../output/findings.ts';

/** A rule gives ESLint columns that count from 0. What has no place goes at the file's start. */
export function locationOf({
  line = 1,
  column = 1,
  endLine = line,
  endColumn = column,
}: Partial<Diagnostic>): AST.SourceLocation {
  return { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
}
