import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { sitesByOwner, type LoopSite } from '../tree/loop-site.ts';
import type { Types } from '../tree/types.ts';
import type { Variable } from '../tree/variable.ts';
import { markAccumulator } from './accumulators.ts';
import { carryCollection } from './carried-collections.ts';
import { walkOf } from './collections.ts';
import { assumeOrdinaryComparisons } from './comparisons.ts';
import { Evidence } from './evidence.ts';
import { threadGlobal } from './globals.ts';
import { keepLongChain } from './outer-assignments.ts';
import { markPlainReads } from './plain-reads.ts';
import { assumeNumericSteps } from './steps.ts';

const COPYING_METHODS = ['push', 'pop', 'shift', 'unshift', 'slice'].map(
  (name) => `Array.prototype.${name}`,
);

/**
 * Adds to what the analysis has proven the things that the lesson style takes for granted. The
 * passes then go by the marks alone, and a piece without one takes its exact form.
 */
export function markLesson(
  all: readonly LoopSite[],
  variables: readonly Variable[],
  analysis: FileAnalysis,
  types: Types | undefined,
): void {
  analysis.hasPlainReads = markPlainReads(analysis);
  const evidence = new Evidence(analysis);
  const rewritten = all.filter(({ kept }) => !kept);

  // A copy for each iteration would make a long loop, which `--stack-safe` is for, quadratic.
  const mayCopy = !analysis.options.stackSafe && COPYING_METHODS.every(analysis.trusts);
  const byOwner = sitesByOwner(rewritten);
  for (const variable of variables) {
    const sites = variable.binding && byOwner.get(variable.binding.scope.owner.node);
    if (!sites) continue;
    if (mayCopy) markAccumulator(variable, sites, analysis, types);
    if (!types) carryCollection(variable, sites, analysis);
    keepLongChain(variable, sites, analysis);
    threadGlobal(variable, sites, analysis);
    assumeNumericSteps(variable, sites, evidence);
  }
  for (const site of rewritten) {
    assumeOrdinaryComparisons(site, analysis, evidence);
    site.walk = walkOf(site, { analysis, evidence, types });
  }
}
