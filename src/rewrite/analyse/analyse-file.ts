import { keepLoop } from '../outcomes.ts';
import { suspends, type LoopSite } from '../tree/loop-site.ts';
import type { Types } from '../tree/types.ts';
import type { Variable } from '../tree/variable.ts';
import { inferKinds } from './infer-kinds.ts';
import { markComparisons } from './mark-comparisons.ts';
import { markOperands } from './mark-operands.ts';
import { findObstacle, isSinglePass } from './obstacles.ts';
import type { Survey } from './survey.ts';
import { flavourOf } from './suspensions.ts';

/** Collects every fact that the rewrite needs, and pins it on the tree, before anything changes. */
export function analyseFile(
  sites: readonly LoopSite[],
  variables: readonly Variable[],
  survey: Survey,
  types: Types | undefined,
): void {
  types?.markSource(variables, sites);
  inferKinds(variables, survey);
  markOperands(variables, survey);

  for (const site of sites) {
    if (site.kept) continue;
    markComparisons(site);
    site.flavour = flavourOf(site);
    const neverRepeats = suspends(site.flavour) && isSinglePass(site, survey);
    const obstacle = findObstacle(site, survey, neverRepeats);
    if (obstacle) keepLoop(survey.source, site, obstacle);
    else site.singlePass = neverRepeats;
  }
}
