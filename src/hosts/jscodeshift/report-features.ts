import { minimalFeatureSet } from '../../features/index.ts';
import { packageTypeFor } from '../files/package-type.ts';
import { featureSetLines } from '../../output/feature-set.ts';
import { locatingErrors } from './locate-errors.ts';
import { warnOfUnknownFlags } from './unknown-flags.ts';

export const reportFeatures = locatingErrors(({ path, source }, api, flags) => {
  warnOfUnknownFlags(flags, []);
  const set = minimalFeatureSet(source, {
    filename: path,
    packageType: packageTypeFor(path, source),
  });
  if (set.features) {
    api.report?.(set.features.join(', ') || 'needs no features');
    for (const name of set.features) api.stats?.(name);
  } else {
    for (const line of featureSetLines(set)) api.report?.(line);
  }
  return source;
});
