import type { HelperReport } from '../../rewrite/reporter.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { ownRecursion } from './own-recursion.ts';
import { pairSteps } from './pair-steps.ts';
import { named } from './recording.ts';
import { runCall, runProbed, type Trial } from './run-call.ts';
import type { CallTrace } from './trace-call.ts';
import { helperProbes } from './turn-probes.ts';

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
