import { ArgumentError } from '../syntax/argument-error.ts';
import type { Span } from '../syntax/nodes.ts';
import { parse, PARSE_KEYS, type ParseOptions, type SourceFile } from '../syntax/parse.ts';
import { asSourceError, type SourceProblem } from '../syntax/source-error.ts';
import { warnOfUnknownOptions } from '../syntax/unknown-names.ts';
import { describeValue } from './arguments.ts';

export interface Violation {
  /** The rule that was broken, or the feature that is missing. */
  rule: string;
  message: string;
  hint?: string;
  /** At a forbidden loop, where a front end has added them: the steps towards its recursion. */
  hints?: string[];
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export type CheckResult =
  | { status: 'valid' | 'invalid'; violations: Violation[]; error?: undefined }
  | { status: 'error'; violations: Violation[]; error: SourceProblem };

export interface Checker {
  /** Violations come in source order. Text that does not parse gives the status `error`. */
  check: (source: string | SourceFile, options?: ParseOptions) => CheckResult;
}

export function checkerFor(violationsIn: (file: SourceFile) => Violation[]): Checker {
  return {
    check(source, options): CheckResult {
      warnOfUnknownOptions(options, PARSE_KEYS);
      try {
        const violations = violationsIn(sourceFileOf(source, options)).sort(bySourceOrder);
        return { status: violations.length > 0 ? 'invalid' : 'valid', violations };
      } catch (error) {
        const problem = asSourceError(error);
        if (!problem) throw error;
        return { status: 'error', violations: [], error: problem.toJSON() };
      }
    },
  };
}

export function isSourceFile(value: unknown): value is SourceFile {
  return typeof value === 'object' && value !== null && 'positionAt' in value;
}

export function sourceFileOf(source: unknown, options: ParseOptions | undefined): SourceFile {
  if (typeof source === 'string') return parse(source, options);
  if (isSourceFile(source)) return source;
  throw new ArgumentError(`check takes source text, but was given ${describeValue(source)}.`);
}

export function rangeOf(
  { start, end }: Span,
  file: Pick<SourceFile, 'positionAt'>,
): Pick<Violation, 'line' | 'column' | 'endLine' | 'endColumn'> {
  const { line, column } = file.positionAt(start);
  const last = file.positionAt(end);
  return { line, column, endLine: last.line, endColumn: last.column };
}

/** Of two that start together, the outer comes first. */
export function bySourceOrder(a: Violation, b: Violation): number {
  return (
    a.line - b.line || a.column - b.column || b.endLine - a.endLine || b.endColumn - a.endColumn
  );
}
