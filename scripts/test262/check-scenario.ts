import { rewriteLoops, SourceError, type LoopReport } from '../../src/index.ts';
import { failureOf } from './run-scenario.ts';
import type { Scenario } from './test-file.ts';

export interface Job {
  checkout: string;
  paths: string[];
  unsafe: boolean;
}

/** What became of a scenario that has a loop and passes as it is written. */
export interface Verdict {
  path: string;
  mode: Scenario['mode'];
  stackSafe: boolean;
  hasForAwait: boolean;
  /** For each loop, `rewritten` or the code of the reason that it was skipped. */
  outcomes: string[];
  failure: string | undefined;
}

export async function checkScenario(scenario: Scenario, job: Job): Promise<Verdict[]> {
  const { path, mode, source } = scenario;
  const hasForAwait = /\bfor\s+await\b/.test(source);
  const filename = mode === 'module' ? 'test.mjs' : 'test.js';
  const verdicts: Verdict[] = [];

  for (const stackSafe of [false, true]) {
    const { code, outcomes } = rewrite(scenario, { filename, stackSafe, unsafe: job.unsafe });
    if (outcomes.length === 0) break;
    if (!stackSafe && (await failureOf(scenario, job.checkout))) break;
    let failure = outcomes.includes('internal-error') ? 'internal-error' : undefined;
    if (code !== source) failure = await failureOf({ ...scenario, source: code }, job.checkout);
    verdicts.push({ path, mode, stackSafe, hasForAwait, outcomes, failure });
  }
  return verdicts;
}

function rewrite(
  { source, expectedError }: Scenario,
  options: Parameters<typeof rewriteLoops>[1],
): { code: string; outcomes: string[] } {
  try {
    const { code, loops } = rewriteLoops(source, options);
    return { code, outcomes: loops.map(outcomeOf) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // Valid code that the parser refuses counts against the share of loops rewritten.
    return { code: source, outcomes: expectedError === 'SyntaxError' ? [] : [error.code] };
  }
}

function outcomeOf(loop: LoopReport): string {
  return loop.outcome === 'skipped' ? loop.reason.code : loop.outcome;
}
