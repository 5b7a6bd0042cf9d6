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

export interface SourceProblem extends Partial<Position> {
  code: string;
  message: string;
}
