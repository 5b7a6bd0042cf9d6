import { assume } from '../outcomes.ts';
import { BIGINT, STRING } from '../tree/kinds.ts';
import { siteAround, type LoopSite } from '../tree/loop-site.ts';
import { isPrivate, type Variable } from '../tree/variable.ts';
import type { Evidence } from './evidence.ts';

/** Takes `++` and `--` to act on numbers, unless the file shows a BigInt or a string. */
export function assumeNumericSteps(
  variable: Variable,
  sites: readonly LoopSite[],
  evidence: Evidence,
): void {
  if (!isPrivate(variable)) return;
  for (const { writer, identifier } of variable.binding?.references ?? []) {
    if (writer?.type !== 'UpdateExpression') continue;
    if (writer.operand === 'number' || writer.operand === 'bigint') continue;
    const observed = evidence.observedKindsOf(identifier);
    const site = siteAround(writer, sites);
    if (!site || observed & BIGINT || (observed & STRING && writer.operand)) continue;
    // A string is still turned into a number first, as `++` would.
    writer.operand = observed & STRING ? 'not-bigint' : 'number';
    assume(site, 'numeric-step', writer);
  }
}
