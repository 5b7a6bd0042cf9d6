import type { RewriteOptions } from '../../rewrite/options.ts';
import { rewriteLoops } from '../../rewrite/rewrite-loops.ts';
import { ArgumentError } from '../../syntax/argument-error.ts';
import { parse } from '../../syntax/parse.ts';
import { SourceError } from '../../syntax/source-error.ts';
import type { CallOutcome } from './run-call.ts';
import type { CallTrace, HelperCall } from './trace-versions.ts';

export type { CallOutcome, CallTrace, HelperCall };

export interface TraceOptions extends RewriteOptions {
  /** What `prompt` gives, in order, in both versions. Null is Cancel. */
  answers?: readonly (string | null)[] | undefined;
}

/**
 * Evaluates an expression, such as `sum([1, 2])`, on a program and on its rewrite, in the sandbox.
 * With an empty one it only runs the two programs.
 *
 * @throws {SourceError} if the source does not parse, or with the code `wrong-call`
 */
export async function traceCall(
  source: string,
  call: string,
  options: TraceOptions = {},
): Promise<CallTrace> {
  const before = parse(source, options);
  const { code, helpers } = rewriteLoops(source, options);
  const after = code === source ? before : parse(code, options);
  const trial = { options, call: readCall(call), answers: readAnswers(options.answers ?? []) };
  // The sandbox is loaded only when it is needed.
  const { traceVersions } = await import('./trace-versions.ts');
  return traceVersions({ ...trial, file: before }, after, helpers);
}

function readAnswers(answers: unknown): (string | null)[] {
  const isAnswer = (item: unknown): item is string | null =>
    item === null || typeof item === 'string';
  if (Array.isArray(answers) && answers.every(isAnswer)) return answers;
  throw new ArgumentError('answers must be a list of strings, with null for Cancel.');
}

function readCall(call: string): string {
  if (call.trim() === '') return '';
  try {
    const [only, second] = parse(call, { filename: 'call.mjs' }).program.body;
    if (only?.type === 'ExpressionStatement' && !second) {
      return call.slice(only.start, only.end).replace(/;$/, '');
    }
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError('wrong-call', `The call does not parse: ${error.message}`);
  }
  throw new SourceError('wrong-call', 'Write one expression, such as sum([1, 2, 3]).');
}
