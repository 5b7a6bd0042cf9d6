import { Program } from '../analysis/program.ts';
import { focusOn, regionOf, type Focus, type Purpose, type Region } from '../analysis/region.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { findingsIn, type Finding, type Place, type Search } from './findings.ts';
import { nodesMatching, type Matcher } from './matcher.ts';

/** A rule as release 0.1.0 typed it, one file at a time. Programs may call these, or give their own. */
export interface ReleasedMembers {
  readonly matchers: readonly Matcher[];
  readonly find: ((file: SourceFile) => Iterable<Place>) | undefined;
  readonly findInRun?: (file: SourceFile, run: Focus) => Iterable<Place>;
  readonly shortfallsIn?: (file: SourceFile, run?: Focus) => Place[];
  readonly obstacleIn?: (file: SourceFile) => string | undefined;
}

export function releasedMembersOf(search: Search): Omit<ReleasedMembers, 'matchers'> {
  function regionIn(file: SourceFile, purpose: Purpose, run?: Focus): Region {
    const whole = regionOf(new Program([file]), purpose);
    return (run && focusOn(run.name, run.transitive, whole)) ?? whole;
  }
  const placesOf = (findings: readonly Finding[] = []): Place[] =>
    findings.map(({ place }) => place);
  const find = (file: SourceFile, run?: Focus): Place[] =>
    placesOf(search(regionIn(file, 'forbid', run)).findings);
  return {
    find,
    findInRun: find,
    shortfallsIn: (file, run) => placesOf(search(regionIn(file, 'require', run)).shortfalls?.()),
    obstacleIn: (file) => search(regionIn(file, 'forbid')).obstacle,
  };
}

export function searchByReleasedMembers(rule: ReleasedMembers): Search {
  return (region) => {
    const { files, focus } = region;
    const obstacles = files.map((file) => rule.obstacleIn?.(file));
    return {
      findings: findingsIn(region, (file) =>
        focus && rule.findInRun
          ? rule.findInRun(file, focus)
          : [...(rule.find?.(file) ?? []), ...nodesMatching(rule.matchers, file)],
      ),
      shortfalls: () =>
        files
          .slice(0, 1)
          .flatMap((file) =>
            (rule.shortfallsIn?.(file, focus) ?? []).map((place) => ({ file, place })),
          ),
      obstacle: obstacles.includes(undefined) ? undefined : obstacles[0],
    };
  };
}
