import type { RewriteOptions } from '../../rewrite/options.ts';
import { rewriteLoops } from '../../rewrite/rewrite-loops.ts';
import type { CallOutcome, HelperCall } from './run-call.ts';
import { parse } from '../../syntax/parse.ts';
import { SourceError } from '../../syntax/source-error.ts';

export type { CallOutcome, HelperCall };

export interface CallTrace {
  original: CallOutcome;
  rewritten: CallOutcome;
  /** Whether they gave and printed the same. Undefined if one of them was stopped. */
  agree: boolean | undefined;
  /** The first 200 calls of the helpers that the loops became, in order. */
  helperCalls: HelperCall[];
  /** Only a lower bound if the rewritten version was stopped. */
  helperCallCount: number;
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
  options: RewriteOptions = {},
): Promise<CallTrace> {
  const before = parse(source, options);
  const { code, helpers } = rewriteLoops(source, options);
  const after = parse(code, options);
  const expression = readCall(call);
  const { noteOfCall, runCall } = await import('./run-call.ts');
  const original = await runCall(before, expression);
  const rewritten = await runCall(after, expression);
  const endsEarly = rewritten.outcome.status === 'stopped';
  const noting = helpers.reduceRight(
    (text, { name, parameters, bodyStart }) =>
      text.slice(0, bodyStart) + noteOfCall(name, parameters, endsEarly) + text.slice(bodyStart),
    after.text,
  );

  // A run of its own, so that looking at the arguments cannot change the result that is shown.
  const traced =
    noting === after.text ? rewritten : await runCall(parse(noting, options), expression);
  const isDecided = original.identity !== undefined && rewritten.identity !== undefined;
  return {
    original: original.outcome,
    rewritten: rewritten.outcome,
    agree: isDecided ? original.identity === rewritten.identity : undefined,
    helperCalls: traced.calls,
    helperCallCount: traced.callCount,
  };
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
