import type { HelperReport } from '../../rewrite/reporter.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { ownRecursion, type OwnRecursion } from './own-recursion.ts';
import { pairSteps, type Step } from './pair-steps.ts';
import { named, type Question } from './recording.ts';
import { runCall, runProbed, type CallOutcome, type Trial } from './run-call.ts';
import { helperProbes } from './turn-probes.ts';

export interface HelperCall {
  helper: string;
  arguments: { name: string; value: string }[];
}

export interface CallTrace {
  original: CallOutcome;
  rewritten: CallOutcome;
  /** Whether they gave and printed the same. Undefined if one of them was stopped. */
  agree: boolean | undefined;
  /** The first 200 calls of the helpers that the loops became, in order. */
  helperCalls: HelperCall[];
  /** Only a lower bound if the rewritten version was stopped. */
  helperCallCount: number;
  /** Whether any loop was rewritten. If not, both outcomes are of one run. */
  isRewritten: boolean;
  /** The first 200 turns of the loops, each beside the call that it became. */
  steps: Step[];
  /** The calls of the original's own recursive functions, if any recursed. */
  recursion: OwnRecursion | undefined;
  /** What the program asked when the answers ran out. Trace it again with one more. */
  question: Question | undefined;
}

/** Runs both versions as they are for the results, and then with probes for the calls and turns. */
export async function traceVersions(
  trial: Trial,
  rewrite: SourceFile,
  helpers: readonly HelperReport[],
): Promise<CallTrace> {
  const original = await runCall(trial);
  const rewritten = rewrite === trial.file ? original : await runCall({ ...trial, file: rewrite });
  const question = (original.recording.unanswered ?? rewritten.recording.unanswered)?.question;
  const isDecided = original.identity !== undefined && rewritten.identity !== undefined;

  const hasHelpers = helpers.length > 0 && !question;
  const helperRun = hasHelpers ? await runProbed(rewritten, helperProbes(helpers)) : undefined;
  const helperCalls = (helperRun?.recording.turns ?? []).map(({ site, values }) => {
    const { name = '', parameters = [] } = helpers[site] ?? {};
    return { helper: name, arguments: named(parameters, values) };
  });
  return {
    original: original.outcome,
    rewritten: rewritten.outcome,
    agree: isDecided ? original.identity === rewritten.identity : undefined,
    helperCalls,
    helperCallCount: helperRun?.totals?.turns ?? helperCalls.length,
    isRewritten: rewrite !== trial.file,
    steps: helperRun ? await pairSteps(original, helperRun, helpers) : [],
    recursion: question ? undefined : await ownRecursion(original),
    question,
  };
}
