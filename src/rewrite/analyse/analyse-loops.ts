import { keepLoop } from '../outcomes.ts';
import { suspends, type LoopSite } from '../tree/loop-site.ts';
import type { Types } from '../tree/types.ts';
import type { Variable } from '../tree/variable.ts';
import type { FileAnalysis } from './file-analysis.ts';
import { inferKinds } from './infer-kinds.ts';
import { markComparisons } from './mark-comparisons.ts';
import { markOperands } from './mark-operands.ts';
import { findObstacle, isSinglePass } from './obstacles.ts';
import { flavourOf } from './suspensions.ts';

/** Marks the tree with what the passes need to know, and finds the loops that have to stay. */
export function analyseLoops(
  sites: readonly LoopSite[],
  variables: readonly Variable[],
  analysis: FileAnalysis,
  types: Types | undefined,
): void {
  types?.markSource(variables, sites);
  inferKinds(variables, analysis);
  markOperands(variables, analysis);

  for (const site of sites) {
    if (site.kept) continue;
    markComparisons(site);
    site.flavour = flavourOf(site);
    const neverRepeats = suspends(site.flavour) && isSinglePass(site, analysis);
    const obstacle = findObstacle(site, analysis, neverRepeats);
    if (obstacle) keepLoop(analysis.source, site, obstacle);
    else site.singlePass = neverRepeats;
  }
}
