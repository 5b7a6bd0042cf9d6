import { getPrototypeOf, InternalError } from './built-ins.ts';
import { interceptConstructor } from './intercept.ts';
import { run } from './observations.ts';

export const ENGINE_ERRORS = [
  'TypeError',
  'ReferenceError',
  'RangeError',
  'SyntaxError',
  'URIError',
];

// The engine's own messages quote the source, so only errors that the program made keep theirs.
const madeByProgram = new WeakSet();
const prototypes: unknown[] = ENGINE_ERRORS.map((name) =>
  interceptConstructor(name, (error) => madeByProgram.add(error)),
);

/** A program that catches a stack overflow has still hit the limit. */
export function noteLimit<Thrown>(error: Thrown): Thrown {
  if (error instanceof InternalError)
    run.limit ??= /stack/.test(error.message) ? 'stack' : 'memory';
  return error;
}

export function isEngineError(error: unknown): boolean {
  noteLimit(error);
  return (
    error instanceof Error &&
    !madeByProgram.has(error) &&
    prototypes.includes(getPrototypeOf(error))
  );
}
