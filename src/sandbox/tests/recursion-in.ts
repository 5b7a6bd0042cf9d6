import { evaluateCalls, type CallOptions, type CallOutcome } from './evaluate-calls.ts';
import { SUBSTITUTES } from './protocol.ts';
import type { Work } from './test-plan.ts';

/** `idle` is a recursion that the outcome does not depend on. */
export type Recursion = 'recursed' | 'idle' | 'none' | 'unknown';

/**
 * Makes the call again with each recursive call cut short. If the recursion did the work, the
 * outcome is then no longer the `usual` one.
 */
export async function recursionIn(
  work: Work,
  call: string,
  usual: CallOutcome,
  options: CallOptions = {},
): Promise<Recursion> {
  async function cutShort(substitute: number, whileLoading = false): Promise<CallOutcome> {
    const [outcome = usual] = await evaluateCalls(work, [call], {
      ...options,
      cut: { substitute, whileLoading },
    });
    return outcome;
  }
  const differs = (outcome: CallOutcome): boolean => observed(outcome) !== observed(usual);

  const first = await cutShort(0);
  if (!first.wasCut) {
    if (differs(first)) return 'unknown';
    // A memoised function may remember the answer from a call at the top level.
    const early = await cutShort(0, true);
    return early.wasCut && early.status === 'returned' && differs(early) ? 'recursed' : 'none';
  }
  const showsNothing =
    usual.status === 'returned' && usual.value === 'undefined' && usual.prints.length === 0;
  if (showsNothing || differs(first)) return 'recursed';
  for (let substitute = 1; substitute < SUBSTITUTES.length; substitute++) {
    if (differs(await cutShort(substitute))) return 'recursed';
  }
  return 'idle';
}

function observed(outcome: CallOutcome): string {
  return JSON.stringify([
    outcome.status,
    'value' in outcome ? outcome.value : outcome.message,
    outcome.prints,
  ]);
}
