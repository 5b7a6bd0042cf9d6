import type { Position } from './positions.ts';

/** A problem with one input, as opposed to a bug of ours. The other inputs are still processed. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
  readonly code: string;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(code: string, message: string, position?: Position) {
    super(message);
    this.code = code;
    this.line = position?.line;
    this.column = position?.column;
  }

  toJSON(): SourceProblem {
    const { code, message, line, column } = this;
    return line === undefined ? { code, message } : { code, message, line, column };
  }
}

/**
 * A syntax error whose message and position are worked out when they are first read, so that a
 * caller who only asks whether a text parses does not pay for them.
 */
export function lazySyntaxError(
  summary: string,
  explain: () => Position & { message: string },
): SourceError {
  const error = new SourceError('syntax-error', summary);
  let explained: ReturnType<typeof explain> | undefined;
  for (const key of ['message', 'line', 'column'] as const) {
    Object.defineProperty(error, key, {
      get: () => (explained ??= explain())[key],
      set: (value: unknown) => Object.defineProperty(error, key, { value, writable: true }),
    });
  }
  return error;
}

export interface SourceProblem extends Partial<Position> {
  code: string;
  message: string;
}

/** The problem with the input that an error stands for. Any recursive step can run out of stack. */
export function asSourceError(error: unknown): SourceError | undefined {
  if (error instanceof SourceError) return error;
  // V8 and JavaScriptCore speak of the call stack, SpiderMonkey of recursion.
  const overflows =
    error instanceof Error && /call stack size|too much recursion/.test(error.message);
  return overflows ? tooDeep() : undefined;
}

export function tooDeep(): SourceError {
  return new SourceError('too-deep', 'This file is nested too deeply to analyse.');
}
